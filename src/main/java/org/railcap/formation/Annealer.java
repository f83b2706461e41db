package org.railcap.formation;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.railcap.solver.Budget;

/** One run of simulated annealing. Limits may be broken on the way, at a price. */
final class Annealer {
  private static final int MOVES_PER_POLL = 250;
  private static final int POLLS_PER_ADAPTATION = 4;
  private static final int FOLLOW_UPS = 3;

  /** A move that is worse by this many penalties is not followed up. */
  private static final double HOPELESS = 15;

  private static final double RELENT_UNTIL = 0.5;
  private static final double LAST_CALL = 0.8;
  private static final double SQUEEZE = 1.2;
  private static final double MAX_PRESSURE = 1000;
  private static final double BOUNTY_MARGIN = 1.1;
  private static final double TIE = 1e-9;

  /**
   * How a run is steered.
   *
   * @param rates added to the criterion, to guide moves and to slope its plateaus
   * @param penalty the price of one wagon too many or too few
   */
  record Schedule(Rates rates, double hot, double cold, double penalty) {
    /** From a temperature at which trains come and go to one at which single wagons matter. */
    static Schedule of(Grain grain, Rates rates) {
      double coarse = grain.coarse(rates);
      return new Schedule(rates, coarse, 0.07 * grain.fine(rates), 0.6 * coarse);
    }

    Schedule cooler(double factor) {
      return new Schedule(rates, factor * hot, cold, penalty);
    }
  }

  private final Criterion criterion;
  private final Schedule schedule;
  private final double penalty;
  private final Draft draft;
  private final Moves moves;
  private final SplittableRandom random;
  private @Nullable Plan best;
  private double bestValue = Double.POSITIVE_INFINITY;
  private double bestGuide;
  private double pressure = 1;
  private boolean metValid;

  /** Starts from a plan that need not be valid. */
  Annealer(Ways ways, Criterion criterion, Plan start, Schedule schedule, long seed) {
    this.criterion = criterion;
    this.schedule = schedule;
    penalty =
        Math.max(schedule.penalty(), BOUNTY_MARGIN * bounty(ways.problem(), schedule.rates()));
    random = new SplittableRandom(seed);
    draft = new Draft(ways, start);
    keepIfBest();
    moves = new Moves(ways, draft, schedule.rates(), penalty, random.nextLong());
    for (int s = 0; best == null && s < ways.problem().services().size(); s++) {
      moves.refit(s);
    }
    draft.commit();
    keepIfBest();
  }

  /** The most that a train earns per wagon it needs. With a lower penalty, empty trains pay. */
  private static double bounty(Problem problem, Rates rates) {
    return problem.services().stream()
        .flatMap(service -> service.routes().stream())
        .mapToDouble(train -> -rates.weigh(o -> o.perTrain(train)) / train.minWagons())
        .max()
        .orElse(0);
  }

  /** Cools over the budget or over so many moves, and returns the best valid plan that it met. */
  Optional<Plan> run(Budget budget, long maxMoves) {
    double seconds = budget.remainingSeconds();
    double progress = 0;
    for (long polls = 1; progress < 1 && !budget.over(); polls++) {
      double temperature = schedule.hot() * Math.pow(schedule.cold() / schedule.hot(), progress);
      for (int i = 0; i < MOVES_PER_POLL; i++) {
        attempt(temperature);
      }
      if (polls % POLLS_PER_ADAPTATION == 0) {
        adapt(progress);
      }
      progress =
          Math.max(
              (double) polls * MOVES_PER_POLL / maxMoves, 1 - budget.remainingSeconds() / seconds);
    }
    return Optional.ofNullable(best);
  }

  /** Where many limits are tight some are always broken, so late in a run all prices rise. */
  private void adapt(double progress) {
    if (progress > RELENT_UNTIL) {
      double squeeze = progress > LAST_CALL ? 3 : SQUEEZE;
      pressure =
          Math.max(1, Math.min(MAX_PRESSURE, metValid ? pressure / SQUEEZE : pressure * squeeze));
    }
    metValid = false;
    draft.adaptPenalties(pressure);
  }

  /** Tries a move. One that costs too much gets a few more moves to make up for it. */
  private void attempt(double temperature) {
    double before = energy();
    if (!moves.begin()) {
      return;
    }
    double allowed = before - temperature * Math.log(random.nextDouble());
    double hopeless = allowed + HOPELESS * penalty;
    double after = energy();
    for (int i = 0; i < FOLLOW_UPS && after > allowed && after < hopeless; i++) {
      if (moves.follow()) {
        after = energy();
      }
    }
    if (after > allowed) {
      draft.rollBack();
    } else {
      draft.commit();
      keepIfBest();
    }
  }

  private double energy() {
    double[] losses = draft.losses();
    return (criterion.value(losses) + schedule.rates().weigh(losses)) / 2
        + penalty * draft.penalty();
  }

  private void keepIfBest() {
    if (draft.isValid()) {
      metValid = true;
      double value = criterion.value(draft.losses());
      double guide = schedule.rates().weigh(draft.losses());
      if (value < bestValue - TIE || (value < bestValue + TIE && guide < bestGuide - TIE)) {
        bestValue = value;
        bestGuide = guide;
        best = draft.plan();
      }
    }
  }
}
