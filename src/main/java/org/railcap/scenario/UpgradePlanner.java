package org.railcap.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railcap.fault.Refusal;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.scenario.Frontier.Option;
import org.railcap.solver.Budget;

/**
 * Chooses what to build. It picks options from the {@link Frontier} by their estimates, timetables
 * a few of them, and decides among those by the trains that were really timetabled.
 */
public final class UpgradePlanner {
  private static final double TODAY_SHARE = 0.15;
  private static final double TRIAL_SHARE = 0.5;
  private static final double RIVAL_SHARE = 0.4;
  private static final int TARGET_TRIALS = 4;
  private static final double SAME_COST = 1e-9;

  /** An option that has been timetabled. */
  public record Trial(Option option, Outcome outcome) {
    public int capacity() {
      return outcome.capacity();
    }

    public double cost() {
      return option.cost();
    }
  }

  /**
   * What the planner found.
   *
   * @param trials all that were timetabled; the first is the line as it is
   */
  public record Advice(List<Option> frontier, List<Trial> trials, Trial chosen) {
    /** The options of the frontier and of the trials, in order of cost. */
    public List<Option> options() {
      return Stream.concat(frontier.stream(), trials.stream().map(Trial::option))
          .distinct()
          .sorted(Comparator.comparingDouble(Option::cost))
          .toList();
    }
  }

  private static final Comparator<Trial> MOST_THEN_CHEAPEST =
      Comparator.comparingInt(Trial::capacity).reversed().thenComparingDouble(Trial::cost);

  private final LineProblem today;
  private final Prices prices;
  private final Budget time;
  private final List<Option> frontier;
  private final List<Trial> trials = new ArrayList<>();

  /** Estimates the frontier and timetables the line as it is. */
  public UpgradePlanner(LineProblem today, Prices prices, double minSpacingKm, Budget time) {
    this.today = today;
    this.prices = prices;
    this.time = time;
    time.report("Estimating upgrades");
    frontier = Frontier.of(today, prices, minSpacingKm, time);
    confirm(new Option(List.of(), 0, frontier.get(0).estimate()), TODAY_SHARE);
  }

  /** The most trains for a sum of money; of plans that carry as many, the cheapest. */
  public Advice within(double money) {
    List<Option> affordable =
        frontier.stream().filter(option -> option.cost() <= money + SAME_COST).toList();
    Option dearest = affordable.get(affordable.size() - 1);
    Optional<Option> roomier = withSecondSidings(dearest, money - dearest.cost());
    Trial first = confirm(dearest, TRIAL_SHARE);
    if (first.capacity() < dearest.estimate()) {
      // A cheaper option may do as well, or leave money for the sidings that this one lacks.
      Optional<Option> cheaper =
          affordable.stream()
              .filter(option -> option.estimate() >= first.capacity() && !option.equals(dearest))
              .findFirst();
      roomier.ifPresent(option -> confirm(option, RIVAL_SHARE));
      cheaper.ifPresent(option -> confirmRival(option, money));
    }
    return advise(Integer.MAX_VALUE);
  }

  /** Second sidings are bought only for an option that falls short of its estimate without them. */
  private void confirmRival(Option option, double money) {
    if (confirm(option, RIVAL_SHARE).capacity() < option.estimate()) {
      withSecondSidings(option, money - option.cost())
          .ifPresent(roomier -> confirm(roomier, RIVAL_SHARE));
    }
  }

  /**
   * The cheapest plan that was found to carry so many trains, or else the one that came closest.
   */
  public Advice reaching(int target) {
    Trial last = trials.get(0);
    if (last.capacity() < target && last.outcome().plan().bound() >= target) {
      // Nothing should be built for a target that a longer search would meet today.
      last = improve(last, time.share(TRIAL_SHARE));
    }
    int wanted = target;
    for (int i = 1; i <= TARGET_TRIALS && last.capacity() < target; i++) {
      int least = Math.max(wanted, last.option().estimate() + 1);
      Option top = frontier.get(frontier.size() - 1);
      if (top.estimate() < target) {
        throw Refusal.noPlan(
            "the most that loops and second track are estimated to carry is "
                + top.estimate()
                + " trains. Lower target or minSpacing, or price both in costs.");
      }
      Option next = frontier.stream().filter(o -> o.estimate() >= least).findFirst().orElse(top);
      last = confirm(next, TRIAL_SHARE);
      wanted = (int) Math.ceil((double) target * next.estimate() / Math.max(1, last.capacity()));
    }
    return advise(target);
  }

  /**
   * Chooses the best trial. The time left goes to it unless it has enough trains, and then to the
   * line as it is, from which the gain is measured.
   */
  private Advice advise(int enough) {
    if (leader().capacity() < enough) {
      improve(leader(), time);
    }
    improve(trials.get(0), time.share(TRIAL_SHARE));
    return new Advice(frontier, List.copyOf(trials), leader());
  }

  private Trial leader() {
    return trials.stream().min(MOST_THEN_CHEAPEST).orElseThrow();
  }

  private Trial improve(Trial trial, Budget budget) {
    Trial better = new Trial(trial.option(), trial.outcome().improved(budget));
    trials.set(trials.indexOf(trial), better);
    return better;
  }

  private Trial confirm(Option option, double share) {
    time.report("Timetabling an upgrade estimated at " + option.estimate() + " trains");
    LineProblem problem = Construction.build(today, option.actions()).problem();
    List<Outcome> earlier = trials.stream().map(Trial::outcome).toList();
    Trial trial = new Trial(option, Outcome.of(problem, earlier, time.share(share)));
    if (trials.stream().noneMatch(other -> other.option().equals(option))) {
      trials.add(trial);
    }
    return trial;
  }

  /**
   * An option with as many second sidings as some money buys, beside the slowest single track
   * first. The estimate does not see them, but they let trains overtake and cross in pairs.
   */
  private Optional<Option> withSecondSidings(Option option, double money) {
    double price = prices.of(new Work(Work.Item.SIDING, 1)).orElse(Double.POSITIVE_INFINITY);
    Line line = Construction.build(today, option.actions()).problem().line();
    List<Action> sidings =
        IntStream.range(1, line.blocks().size())
            .filter(point -> line.points().get(point).sidings() == 1)
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -strain(line, p - 1) - strain(line, p)))
            .limit((long) Math.max(0, (money + SAME_COST) / price))
            .map(point -> line.points().get(point).km())
            .<Action>map(km -> new Action.AddSidings(new Action.Stretch(km, km), 1))
            .toList();
    List<Action> actions = new ArrayList<>(option.actions());
    actions.addAll(sidings);
    return sidings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Option(actions, option.cost() + price * sidings.size(), option.estimate()));
  }

  private static double strain(Line line, int index) {
    Line.Block block = line.blocks().get(index);
    return block.runningTimes().stream().mapToDouble(Line.RunningTime::forward).sum()
        / block.tracks();
  }
}
