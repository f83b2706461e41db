package org.railcap.station;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Receiving and departure tracks that share their trains, rated by the four methods of Yaghini's
 * lecture notes. The traffic must have some trains, since capacity depends on their mix.
 */
public record Yard(String name, int tracks, List<Occupation> traffic, Period period) {
  /** Whole trains in all, and by type in the order of the traffic; the parts add up. */
  public record Split(double total, List<Double> byType) {}

  /** The share of all track time that is occupied. */
  public double utilisationRate() {
    return Occupation.minutes(traffic) / (period.minutes() * tracks);
  }

  /** With no idle time. The utilisation rate and the mean occupation both lead to this figure. */
  public Split absolute() {
    return inProportion(Period.fitting(period.minutes() * tracks, traffic));
  }

  public Split buffered() {
    return inProportion(bufferedLimit());
  }

  /**
   * With buffers, and the fixed trains held at their number. If they alone overfill the tracks, or
   * there are no others, it is the number of them that fit.
   */
  public Split withFixed() {
    double total = Load.whole(load().limit());
    double fixed = Occupation.trains(part(true));
    double others = Occupation.trains(part(false));
    double toFixed = others == 0 ? total : Math.min(total, fixed);
    return split(
        total,
        type ->
            type.fixed()
                ? toFixed * type.trains() / fixed
                : (total - toFixed) * type.trains() / others);
  }

  /** Today's trains against the capacity {@link #withFixed}. */
  public Load load() {
    List<Occupation> fixed = part(true);
    List<Occupation> others = part(false);
    double usable = period.usable(tracks);
    double left = usable - Occupation.minutes(fixed);
    return new Load(
        Occupation.trains(traffic),
        left < 0 || Occupation.trains(others) == 0
            ? Period.fitting(usable, fixed)
            : Period.fitting(left, others) + Occupation.trains(fixed));
  }

  public double fixedTrains() {
    return Occupation.trains(part(true));
  }

  private double bufferedLimit() {
    return Period.fitting(period.usable(tracks), traffic);
  }

  private List<Occupation> part(boolean fixed) {
    return traffic.stream().filter(type -> type.fixed() == fixed).toList();
  }

  private Split inProportion(double limit) {
    double total = Load.whole(limit);
    double trains = Occupation.trains(traffic);
    return split(total, type -> total * type.trains() / trains);
  }

  /** Rounds each quota down, and hands the trains left over to the largest remainders. */
  private Split split(double total, ToDoubleFunction<Occupation> quota) {
    double[] exact =
        traffic.stream().mapToDouble(t -> t.trains() == 0 ? 0 : quota.applyAsDouble(t)).toArray();
    double[] whole = new double[exact.length];
    Arrays.setAll(whole, i -> Load.whole(exact[i]));
    List<Integer> favoured =
        IntStream.range(0, exact.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> whole[i] - exact[i])
                    .thenComparing(i -> traffic.get(i).name()))
            .limit(Math.max(0, Math.round(total - Arrays.stream(whole).sum())))
            .toList();
    favoured.forEach(i -> whole[i]++);
    return new Split(total, Arrays.stream(whole).boxed().toList());
  }
}
