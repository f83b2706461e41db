package org.railcap.process.common;

import java.util.List;
import org.railcap.solver.Status;
import org.railcap.table.Field;
import org.railcap.table.Kind;

/** Columns that several processes share. A process may describe one in its own words. */
public final class Columns {
  public static final Field<String> STATION =
      new Field<>("station", Kind.STATION, "The name of the station.");
  public static final Field<String> FROM =
      new Field<>("from_stn", Kind.STATION, "The station at the start.");
  public static final Field<String> TO =
      new Field<>("to_stn", Kind.STATION, "The station at the end.");
  public static final Field<List<String>> VIA =
      new Field<>("via", Kind.STATIONS, "Enough stations on the way, in order, to fix the path.");
  public static final Field<String> ROUTE =
      new Field<>("route", Kind.name("route"), "The name of the route.");
  public static final Field<String> TRAIN =
      new Field<>("train", Kind.name("train"), "The name of the train.");
  public static final Field<String> TYPE =
      new Field<>("type", Kind.name("train type"), "The type of train.");
  public static final Field<Double> LENGTH =
      new Field<>(
          "length_km", Kind.POSITIVE, "Length in km; measured from the geometry where blank.");
  public static final Field<Integer> TRACKS =
      new Field<>("tracks", Kind.whole(1), "Main tracks; 1 where blank.");
  public static final Field<Double> RUN_FWD =
      new Field<>(
          "run_fwd", Kind.POSITIVE, "Minutes that a freight train takes from from_stn to to_stn.");
  public static final Field<Double> RUN_BACK =
      new Field<>(
          "run_back", Kind.POSITIVE, "Minutes that a freight train takes from to_stn to from_stn.");
  public static final Field<Double> SPEED =
      new Field<>("speed_kmh", Kind.POSITIVE, "Mean speed in km/h.");
  public static final Field<Integer> SIDINGS =
      new Field<>("sidings", Kind.COUNT, "Tracks beside the main line on which a train can wait.");

  public static final Field<Double> CAPACITY =
      new Field<>("capacity", Kind.NON_NEGATIVE, "The capacity.");
  public static final Field<Double> UTILISATION =
      new Field<>("util_pct", Kind.NON_NEGATIVE, "The share of the capacity in use, in per cent.");
  public static final Field<Double> RESIDUAL =
      new Field<>("residual", Kind.NUMBER, "The capacity that is left; negative when overloaded.");
  public static final Field<Boolean> CRITICAL =
      new Field<>("critical", Kind.FLAG, "Whether this is a bottleneck.");
  public static final Field<Status> STATUS =
      new Field<>(
          "status", Kind.choice(Status.class), "Optimal only where that is proved; else feasible.");
  public static final Field<Double> BOUND =
      new Field<>("bound", Kind.NUMBER, "No answer can be better than this.");

  private Columns() {}
}
