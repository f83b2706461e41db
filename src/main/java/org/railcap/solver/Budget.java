package org.railcap.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;

/**
 * What a search may use: time, threads and a seed. A search polls {@link #over()} and returns its
 * best answer when that turns true. All methods are thread-safe.
 *
 * <p>A {@linkplain #counted counted} budget has a clock that moves only when it is polled, so that
 * a search under it is repeatable.
 */
public final class Budget {
  private static final double NANOS = 1e9;
  private static final long NANOS_PER_POLL = 1_000_000;

  /** What all slices of one budget share. Progress is measured over its whole span. */
  private record Run(
      LongSupplier clock, @Nullable AtomicLong polls, long start, long end, Monitor monitor) {}

  private final Run run;
  private final @Nullable Budget parent;
  private final long start;
  private final long end;
  private final int threads;
  private final long seed;
  private final AtomicBoolean stopped = new AtomicBoolean();

  private Budget(Run run, @Nullable Budget parent, long start, long end, int threads, long seed) {
    this.run = run;
    this.parent = parent;
    this.start = start;
    this.end = end;
    this.threads = threads;
    this.seed = seed;
  }

  /** Wall-clock seconds from now. */
  public static Budget timed(double seconds, int threads, long seed, Monitor monitor) {
    long origin = System.nanoTime();
    Run run = new Run(() -> System.nanoTime() - origin, null, 0, (long) (seconds * NANOS), monitor);
    return new Budget(run, null, 0, run.end(), threads, seed);
  }

  /** One thread, and a clock on which each call of {@link #over()} takes a millisecond. */
  public static Budget counted(double seconds, long seed, Monitor monitor) {
    AtomicLong polls = new AtomicLong();
    Run run =
        new Run(() -> polls.get() * NANOS_PER_POLL, polls, 0, (long) (seconds * NANOS), monitor);
    return new Budget(run, null, 0, run.end(), 1, seed);
  }

  /** A counted budget that nobody watches. */
  public static Budget counted(double seconds, long seed) {
    return counted(seconds, seed, Monitor.SILENT);
  }

  /** A stage that starts now and ends after {@code seconds}, or when this budget does. */
  public Budget slice(double seconds) {
    return slice(seconds, threads, seed);
  }

  private Budget slice(double seconds, int sliceThreads, long sliceSeed) {
    long now = run.clock().getAsLong();
    long length = (long) (Math.min(seconds, remainingSeconds()) * NANOS);
    return new Budget(run, this, now, now + length, sliceThreads, sliceSeed);
  }

  /** A stage that gets a share, from 0 to 1, of the time that is left. */
  public Budget share(double fraction) {
    return slice(remainingSeconds() * fraction);
  }

  /** Whether the time is up, the budget was stopped or the run was cancelled. */
  public boolean over() {
    AtomicLong polls = run.polls();
    if (polls != null) {
      polls.incrementAndGet();
    }
    return run.clock().getAsLong() >= end || interrupted();
  }

  /** Whether the budget was stopped or the run cancelled, whatever the clock says. */
  boolean interrupted() {
    return stopped.get() || (parent == null ? run.monitor().cancelled() : parent.interrupted());
  }

  /** Ends this budget and its slices early, as when an answer has met its bound. */
  public void stop() {
    stopped.set(true);
  }

  /** Throws if the run was cancelled. */
  public void checkCancelled() {
    if (run.monitor().cancelled()) {
      throw Refusal.cancelled();
    }
  }

  public double remainingSeconds() {
    return Math.max(0, end - run.clock().getAsLong()) / NANOS;
  }

  public double elapsedSeconds() {
    return (run.clock().getAsLong() - start) / NANOS;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  /** Whether the clock counts polls; native solvers must then not be given wall-clock limits. */
  public boolean isCounted() {
    return run.polls() != null;
  }

  /** Tells the user what the search has found; the share of time used goes with it. */
  public void report(String message) {
    double used = (double) (run.clock().getAsLong() - run.start()) / Math.max(1, run.end());
    run.monitor().progress(Math.min(1, used), message);
  }

  /**
   * Runs tasks side by side, each with one thread and a seed of its own, and returns their results
   * in order. Where there are more tasks than threads they take turns and share the time. A task
   * that fails stops the others.
   */
  public <T> List<T> parallel(List<Function<Budget, T>> tasks) {
    Budget all = slice(remainingSeconds());
    int lanes = Math.max(1, Math.min(threads, tasks.size()));
    List<CompletableFuture<List<T>>> running = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      int first = lane;
      running.add(
          CompletableFuture.supplyAsync(() -> all.runLane(tasks, first, lanes), Budget::spawn));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    List<T> results = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      results.add(running.get(i % lanes).join().get(i / lanes));
    }
    return results;
  }

  private <T> List<T> runLane(List<Function<Budget, T>> tasks, int first, int lanes) {
    List<T> results = new ArrayList<>();
    try {
      for (int i = first; i < tasks.size(); i += lanes) {
        int left = (tasks.size() - i + lanes - 1) / lanes;
        results.add(tasks.get(i).apply(slice(remainingSeconds() / left, 1, seed * 31 + i + 1)));
      }
    } catch (RuntimeException | Error e) {
      stop();
      throw e;
    }
    return results;
  }

  private static void spawn(Runnable lane) {
    Thread thread = new Thread(lane, "railcap-solver");
    thread.setDaemon(true);
    thread.start();
  }
}
