package org.railcap.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.util.Domain;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;

/** Loads OR-Tools on first use, and runs its solvers within a {@link Budget}. */
public final class OrTools {
  private static boolean loaded;

  private OrTools() {}

  /** Loads the native library, or says what the operator must change. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
      // The loader hides some failures, so make a native call.
      new Domain(0).delete();
      loaded = true;
    } catch (RuntimeException | LinkageError e) {
      throw new Refusal(
          Refusal.Reason.UNAVAILABLE,
          "the OR-Tools native library did not load ("
              + e.getClass().getSimpleName()
              + "). It needs the ortools jar for this platform beside railcap, glibc on Linux, and"
              + " a temporary folder with 100 MB free that allows execution: name one with"
              + " -Djava.io.tmpdir and restart Java. The analytical processes work without it.");
    }
  }

  public static CpModel cpModel() {
    load();
    return new CpModel();
  }

  /** Runs CP-SAT with the budget's time, threads and seed, and stops it when the budget ends. */
  public static CpSolverStatus solve(CpSolver solver, CpModel model, Budget budget) {
    return solve(solver, model, budget, null);
  }

  /** As above, telling {@code callback} of each solution. The callback must not throw. */
  public static CpSolverStatus solve(
      CpSolver solver, CpModel model, Budget budget, @Nullable CpSolverSolutionCallback callback) {
    var parameters = solver.getParameters();
    parameters.setNumWorkers(budget.threads()).setRandomSeed((int) (budget.seed() & 0x7fffffff));
    // CP-SAT would otherwise take over the JVM's handler for Ctrl-C.
    parameters.setCatchSigintSignal(false);
    if (budget.isCounted()) {
      parameters.setMaxDeterministicTime(budget.remainingSeconds());
    } else {
      parameters.setMaxTimeInSeconds(budget.remainingSeconds());
    }
    try (Watchdog ignored = watch(budget, solver::stopSearch)) {
      return solver.solve(model, callback);
    }
  }

  /** Lends a linear solver such as GLOP, CLP or SCIP to {@code work}, then frees its memory. */
  public static <T> T withLinearSolver(String name, Function<MPSolver, T> work) {
    load();
    MPSolver solver = MPSolver.createSolver(name);
    try {
      return work.apply(solver);
    } finally {
      solver.delete();
    }
  }

  /** Runs a linear solver, and stops it when the budget ends. */
  public static MPSolver.ResultStatus solve(MPSolver solver, Budget budget) {
    return solve(solver, new MPSolverParameters(), budget);
  }

  /** As above, with parameters. The default ones stop an integer search at a gap of 0.01 %. */
  public static MPSolver.ResultStatus solve(
      MPSolver solver, MPSolverParameters parameters, Budget budget) {
    if (!budget.isCounted()) {
      solver.setTimeLimit(Math.max(1, (long) (budget.remainingSeconds() * 1000)));
    }
    try (Watchdog ignored = watch(budget, solver::interruptSolve)) {
      return solver.solve(parameters);
    }
  }

  private static Watchdog watch(Budget budget, Runnable stop) {
    return Watchdog.start(
        () -> {
          if (budget.interrupted()) {
            stop.run();
          }
        });
  }
}
