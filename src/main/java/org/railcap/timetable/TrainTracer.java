package org.railcap.timetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railcap.limits.Limit;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;
import org.railcap.network.PathFinder;
import org.railcap.network.PathFinder.Found;
import org.railcap.network.Route;
import org.railcap.network.Route.Step;

/**
 * Turns a train's calls into legs over blocks. Between calls that are not neighbours it takes the
 * shortest way at an even speed, and keeps count so that the user can be told.
 */
public final class TrainTracer {
  /** A train at a station. Both times are NaN where only the place is known. */
  public record Call(String station, double arrive, double depart) {
    public boolean isTimed() {
      return !Double.isNaN(arrive);
    }
  }

  private final Network network;
  private final Map<List<String>, Found> ways = new HashMap<>();
  private final long mostLegs = Limit.MODEL_SIZE.value();
  private @Nullable PathFinder finder;
  private long legCount;
  private int interpolated;
  private int unmeasured;
  private int instant;

  public TrainTracer(Network network) {
    this.network = network;
  }

  /** Traces calls at known stations, in order of time, of which the first and last are timed. */
  public List<Leg> trace(List<Call> calls) throws NoRoute {
    List<Leg> legs = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    double departure = calls.get(0).depart();
    for (int i = 1; i < calls.size(); i++) {
      Call call = calls.get(i);
      steps.addAll(way(calls.get(i - 1).station(), call.station()));
      if (call.isTimed()) {
        addLegs(legs, steps, departure, call.arrive());
        steps.clear();
        departure = call.depart();
      }
    }
    return legs;
  }

  /** How many passing times have been interpolated. */
  public int interpolated() {
    return interpolated;
  }

  /** How many of those share the time equally between blocks, as some have no length. */
  public int unmeasured() {
    return unmeasured;
  }

  /** How many legs take no time. */
  public int instant() {
    return instant;
  }

  /** The ways taken for which there was another of a similar length. */
  public List<Route> doubtfulWays() {
    return ways.values().stream().filter(way -> !way.rivals().isEmpty()).map(Found::route).toList();
  }

  private List<Step> way(String from, String to) throws NoRoute {
    if (from.equals(to)) {
      return List.of();
    }
    Block direct = network.between(from, to).orElse(null);
    if (direct != null) {
      return List.of(new Step(direct, direct.from().equals(from)));
    }
    Found way = ways.get(List.of(from, to));
    if (way == null) {
      if (finder == null) {
        finder = new PathFinder(network);
      }
      way = finder.find(from, List.of(), to);
      ways.put(List.of(from, to), way);
    }
    return way.route().steps();
  }

  private void addLegs(List<Leg> legs, List<Step> steps, double departure, double arrival) {
    legCount += steps.size();
    if (legCount > mostLegs) {
      throw Limit.MODEL_SIZE.exceeded("runs of a train through a block");
    }
    interpolated += Math.max(0, steps.size() - 1);
    boolean byLength = steps.stream().allMatch(step -> step.block().lengthKm() > 0);
    unmeasured += byLength ? 0 : steps.size() - 1;
    instant += arrival == departure ? steps.size() : 0;
    double[] lengths =
        steps.stream().mapToDouble(s -> byLength ? s.block().lengthKm() : 1).toArray();
    double minutesPerLength = (arrival - departure) / Arrays.stream(lengths).sum();
    double entry = departure;
    for (int i = 0; i < lengths.length; i++) {
      double exit = i == lengths.length - 1 ? arrival : entry + lengths[i] * minutesPerLength;
      legs.add(new Leg(steps.get(i), entry, exit));
      entry = exit;
    }
  }
}
