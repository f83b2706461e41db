package org.railcap.process.common;

import org.railcap.table.Field;
import org.railcap.table.Kind;

/** The columns that say how a block is worked, and those in which its rating is returned. */
public final class Operating {
  public static final Field<Double> OP_MIN =
      new Field<>(
          "op_min", Kind.NON_NEGATIVE, "Minutes added to each path for crossing and signalling.");
  public static final Field<Double> CLOSED_MIN =
      new Field<>(
          "closed_min", Kind.between(0, 1440), "Minutes a day for which the block is closed.");
  public static final Field<Double> PAX_PAIRS =
      new Field<>("pax_pairs", Kind.NON_NEGATIVE, "Passenger train pairs a day.");
  public static final Field<Double> SVC_PAIRS =
      new Field<>("svc_pairs", Kind.NON_NEGATIVE, "Service train pairs a day.");
  public static final Field<Double> FRT_PAIRS =
      new Field<>(
          "frt_pairs",
          Kind.NON_NEGATIVE,
          "Freight train pairs a day; with frt_back, the trains forward.");
  public static final Field<Double> FRT_BACK =
      new Field<>("frt_back", Kind.NON_NEGATIVE, "Freight trains a day back, where that differs.");
  public static final Field<Double> EPSILON =
      new Field<>("epsilon", Kind.POSITIVE, "Freight paths that one passenger train takes up.");
  public static final Field<Double> EPS_BACK =
      new Field<>("eps_back", Kind.POSITIVE, "Epsilon back, where that differs.");
  public static final Field<Double> GAIN =
      new Field<>("gain", Kind.POSITIVE, "A factor on the number of paths.");
  public static final Field<Double> TRAIN_T =
      new Field<>("train_t", Kind.POSITIVE, "Gross tonnes of a freight train.");
  public static final Field<Double> NET_RATIO =
      new Field<>("net_ratio", Kind.SHARE, "Net tonnes per gross tonne.");

  public static final Field<Double> CAP_TOTAL =
      new Field<>("cap_total", Kind.NON_NEGATIVE, "Train pairs a day of all kinds.");
  public static final Field<Double> CAP_FWD =
      new Field<>("cap_fwd", Kind.NON_NEGATIVE, "Freight trains a day from from_stn to to_stn.");
  public static final Field<Double> CAP_BACK =
      new Field<>("cap_back", Kind.NON_NEGATIVE, "Freight trains a day from to_stn to from_stn.");

  private Operating() {}
}
