package org.railcap.formation;

import java.util.List;
import org.railcap.solver.Status;

/**
 * A checked plan and what is known of its quality.
 *
 * @param value what was optimised: the objective, or the distance of a compromise
 * @param bound no plan of the whole problem has a better value
 * @param status a compromise is optimal only if every ideal is proved too
 * @param payoff the best plan found for each objective that was solved alone
 * @param standings how a compromise stands on each objective; empty for a single objective
 */
public record Result(
    Plan plan,
    Score score,
    double value,
    double bound,
    Status status,
    List<Ideal> payoff,
    List<Standing> standings) {
  /** A row of the payoff table. */
  public record Ideal(Objective objective, Score score, double bound, Status status) {}

  /** A term of the distance: the deviation is the shortfall from the target over the scale. */
  public record Standing(
      Objective objective, double target, double scale, double weight, double deviation) {}
}
