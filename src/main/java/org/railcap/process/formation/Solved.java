package org.railcap.process.formation;

import org.railcap.formation.Plan;
import org.railcap.formation.Problem;
import org.railcap.formation.Result;
import org.railcap.formation.Tally;

/** A result, with the problem and the services that it refers to. */
record Solved(Services services, Problem problem, Result result, Tally tally) {
  Solved(Services services, Problem problem, Result result) {
    this(services, problem, result, new Tally(problem, result.plan()));
  }

  Offer offer(Plan.Run run) {
    return services.of(run.service()).get(run.route());
  }
}
