package org.railcap.scenario;

import static org.railcap.line.Line.SAME_KM;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.railcap.limits.Limit;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.scenario.Action.Stretch;

/**
 * Carries out actions on a line. The order in which they are given does not matter, and what two of
 * them both ask for is built once. A block that is split shares its running times by length.
 */
public final class Construction {
  /** The cells that a point adds to the grid of a day, by which their number is limited. */
  private static final long CELLS_PER_POINT = 4 * 1440;

  /**
   * Where speeds overlap, one for a type holds, then that of the shorter stretch, then the lower.
   */
  private static final Comparator<Action.SetSpeed> STRONGEST_SPEED_FIRST =
      Comparator.<Action.SetSpeed, Boolean>comparing(speed -> speed.type().isEmpty())
          .thenComparingDouble(speed -> speed.where().toKm() - speed.where().fromKm())
          .thenComparingDouble(Action.SetSpeed::kmh);

  /**
   * A line after its upgrade.
   *
   * @param works for each action, in the order given, what it built
   */
  public record Built(LineProblem problem, List<List<Work>> works) {}

  private final Line today;
  private final List<Line.Point> points;
  private final List<Line.Block> blocks;

  /** By block, the train types whose speed an action has set. */
  private final Map<Integer, Set<Integer>> retimed = new HashMap<>();

  private List<Work> works = new ArrayList<>();

  private Construction(Line today) {
    this.today = today;
    points = new ArrayList<>(today.points());
    blocks = new ArrayList<>(today.blocks());
  }

  public static Built build(LineProblem today, List<Action> actions) {
    Construction site = new Construction(today.line());
    List<List<Work>> works = new ArrayList<>();
    actions.forEach(action -> works.add(new ArrayList<>()));
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(i -> stage(actions.get(i)))
            .thenComparing(actions::get, Construction::precedence);
    for (int i : IntStream.range(0, actions.size()).boxed().sorted(order).toList()) {
      site.works = works.get(i);
      site.apply(actions.get(i));
    }
    return new Built(Transfer.problem(today, new Line(site.points, site.blocks)), works);
  }

  /** The name of a new point that the user has not named. */
  public static String nameAt(String kind, double km) {
    BigDecimal rounded = BigDecimal.valueOf(km).setScale(3, RoundingMode.HALF_UP);
    return kind + " km " + rounded.stripTrailingZeros().toPlainString();
  }

  private static int stage(Action action) {
    List<Class<?>> stages =
        List.of(
            Action.AddStation.class,
            Action.AddLoops.class,
            Action.AddSidings.class,
            Action.AddSignals.class,
            Action.DoubleTrack.class,
            Action.SetSpeed.class);
    return stages.indexOf(action.getClass());
  }

  /** Orders two actions of one kind, so that the order of the rows has no effect. */
  private static int precedence(Action one, Action other) {
    int order =
        one instanceof Action.SetSpeed a && other instanceof Action.SetSpeed b
            ? STRONGEST_SPEED_FIRST.compare(a, b)
            : 0;
    return order != 0 ? order : one.toString().compareTo(other.toString());
  }

  private void apply(Action action) {
    if (action instanceof Action.AddStation station) {
      openLoop(station.name(), station.km(), station.sidings());
    } else if (action instanceof Action.AddLoops loops) {
      divide(
          today.points(),
          loops.where(),
          loops.count(),
          km -> openLoop(nameAt("Loop", km), km, loops.sidings()));
    } else if (action instanceof Action.AddSidings sidings) {
      addSidings(sidings);
    } else if (action instanceof Action.AddSignals signals) {
      divide(points, signals.where(), signals.count(), this::addSignal);
    } else if (action instanceof Action.DoubleTrack track) {
      blocksIn(track.where()).forEach(this::doubleTrack);
    } else if (action instanceof Action.SetSpeed speed) {
      blocksIn(speed.where()).forEach(block -> setSpeed(block, speed));
    }
  }

  /** Visits {@code count} evenly spaced places between each two neighbours within a stretch. */
  private void divide(List<Line.Point> between, Stretch where, int count, DoubleConsumer visit) {
    double[] cuts =
        DoubleStream.concat(
                between.stream().mapToDouble(Line.Point::km).filter(where::contains),
                DoubleStream.of(where.fromKm(), where.toKm()))
            .sorted()
            .distinct()
            .toArray();
    Limit.MODEL_SIZE.check(
        CELLS_PER_POINT * count * (cuts.length - 1), "grid cells for the new loops and signals");
    for (int i = 1; i < cuts.length; i++) {
      for (int k = 1; k <= count; k++) {
        visit.accept(cuts[i - 1] + (cuts[i] - cuts[i - 1]) * k / (count + 1));
      }
    }
  }

  private void openLoop(String name, double km, int sidings) {
    boolean isNew = split(name, km);
    int point = pointFrom(km);
    int had = points.get(point).sidings();
    if (sidings > had) {
      setSidings(point, sidings);
      works.add(
          had == 0 ? new Work(Work.Item.LOOP, sidings) : new Work(Work.Item.SIDING, sidings - had));
    } else if (isNew) {
      works.add(new Work(Work.Item.SIGNAL, 1));
    }
  }

  private void addSignal(double km) {
    openLoop(nameAt("Signal", km), km, 0);
  }

  private void addSidings(Action.AddSidings action) {
    for (int point = 1; point < blocks.size(); point++) {
      if (action.where().contains(points.get(point).km())) {
        setSidings(point, points.get(point).sidings() + action.sidings());
        works.add(new Work(Work.Item.SIDING, action.sidings()));
      }
    }
  }

  private void doubleTrack(int block) {
    if (blocks.get(block).tracks() == 1) {
      blocks.set(block, new Line.Block(2, blocks.get(block).runningTimes()));
      works.add(new Work(Work.Item.TRACK_KM, lengthKm(block)));
    }
  }

  private void setSpeed(int block, Action.SetSpeed speed) {
    double minutes = 60 * lengthKm(block) / speed.kmh();
    List<Line.RunningTime> times = new ArrayList<>(blocks.get(block).runningTimes());
    Set<Integer> settled = retimed.computeIfAbsent(block, key -> new HashSet<>());
    int before = settled.size();
    for (int type = 0; type < times.size(); type++) {
      if (speed.type().orElse(type) == type && times.get(type).forward() > 0 && settled.add(type)) {
        times.set(type, new Line.RunningTime(minutes, minutes));
      }
    }
    blocks.set(block, new Line.Block(blocks.get(block).tracks(), times));
    if (settled.size() > before) {
      // A block is paid for once, whatever the number of types that it speeds up.
      works.add(new Work(Work.Item.SPEED_KM, before == 0 ? lengthKm(block) : 0));
    }
  }

  /** Puts a point without sidings at a place, unless one is there. */
  private boolean split(String name, double km) {
    int next = pointFrom(km);
    if (points.get(next).km() < km + SAME_KM) {
      return false;
    }
    double share = (km - points.get(next - 1).km()) / lengthKm(next - 1);
    Line.Block whole = blocks.remove(next - 1);
    blocks.addAll(next - 1, List.of(whole.part(share), whole.part(1 - share)));
    points.add(next, new Line.Point(name, km, 0));
    return true;
  }

  /** The first point at or beyond a place. */
  private int pointFrom(double km) {
    return (int) points.stream().filter(point -> point.km() <= km - SAME_KM).count();
  }

  private IntStream blocksIn(Stretch where) {
    return IntStream.range(0, blocks.size())
        .filter(i -> where.contains(points.get(i).km()) && where.contains(points.get(i + 1).km()));
  }

  private double lengthKm(int block) {
    return points.get(block + 1).km() - points.get(block).km();
  }

  private void setSidings(int point, int sidings) {
    points.set(point, new Line.Point(points.get(point).name(), points.get(point).km(), sidings));
  }
}
