package org.railcap.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railcap.flow.FlowPlan.Route;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;
import org.railcap.solver.Status;

/** Breaks each rule on a triangle: from 0 to 2 by way of 1, or by a long link of its own. */
class FlowCheckerTest {
  private static final FlowProblem PROBLEM =
      new FlowProblem(
          3,
          List.of(new Link(0, 1, 1, 3), new Link(2, 1, 1, 9), new Link(0, 2, 9, 9)),
          List.of(new Flow(0, 2, 1, 4, 3), new Flow(0, 2, 1, 9, 1)));
  private static final Route GOOD = new Route(0, List.of(0, 1), 2, 2);

  @Test
  void aSoundPlanPasses() {
    assertThat(violations(GOOD)).isEmpty();
  }

  @Test
  void pathsMustBeWholeLoopFreeAndUsed() {
    assertThat(violations(new Route(0, List.of(1, 0), 2, 1)))
        .contains("a path of flow 0 has a gap");
    assertThat(violations(new Route(0, List.of(0, 1, 1, 1), 4, 1)))
        .contains("a path of flow 0 has a loop");
    assertThat(violations(new Route(0, List.of(0), 1, 1)))
        .containsExactly("a path of flow 0 misses its destination");
    assertThat(violations(new Route(0, List.of(0, 1), 3, 1)))
        .containsExactly("a path of flow 0 has a wrong length");
    assertThat(violations(new Route(0, List.of(0, 1), 2, 0)))
        .containsExactly("a path of flow 0 has no trains");
  }

  @Test
  void limitsMustHold() {
    assertThat(violations(new Route(0, List.of(2), 9, 1)))
        .containsExactly("flow 0 detours too far");
    assertThat(violations(new Route(0, List.of(0, 1), 2, 3), new Route(1, List.of(0, 1), 2, 1)))
        .containsExactly("link 0 is overloaded");
    assertThat(violations(new Route(1, List.of(2), 9, 2)))
        .containsExactly("flow 1 has more trains than it wants");
  }

  @Test
  void claimsMustBeTrue() {
    assertThat(claiming(3, 9, Status.FEASIBLE, Set.of()))
        .containsExactly("the value is not that of the trains");
    assertThat(claiming(2, 1, Status.FEASIBLE, Set.of()))
        .containsExactly("the bound is below the value");
    assertThat(claiming(2, 3, Status.OPTIMAL, Set.of()))
        .containsExactly("it is called optimal below its bound");
    assertThat(claiming(2, 3, Status.FEASIBLE, Set.of(0)))
        .containsExactly("link 0 binds but is not full");
  }

  @Test
  void aBrokenPlanIsNotReturned() {
    assertThatThrownBy(
            () ->
                FlowChecker.require(PROBLEM, plan(List.of(GOOD), 2, 1, Status.FEASIBLE, Set.of())))
        .hasMessageContaining("failed its check");
  }

  private static List<String> violations(Route... routes) {
    int value = List.of(routes).stream().mapToInt(Route::trains).sum();
    return FlowChecker.violations(
        PROBLEM, plan(List.of(routes), value, 9, Status.FEASIBLE, Set.of()));
  }

  private static List<String> claiming(
      double value, double bound, Status status, Set<Integer> binding) {
    return FlowChecker.violations(PROBLEM, plan(List.of(GOOD), value, bound, status, binding));
  }

  private static FlowPlan plan(
      List<Route> routes, double value, double bound, Status status, Set<Integer> binding) {
    return new FlowPlan(routes, value, bound, status, List.of(2.0, 2.0), binding);
  }
}
