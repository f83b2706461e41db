package org.railcap.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntFunction;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;

/** Caps solver threads across the jobs of a server. Jobs get their turn in order of arrival. */
public final class SolverPool {
  /** The pool of this JVM. */
  public static final SolverPool SHARED = new SolverPool();

  private static final long POLL_MILLIS = 50;

  private final Deque<Object> queue = new ArrayDeque<>();
  private int busyThreads;
  private int solves;

  SolverPool() {}

  /** Waits for a turn, then runs {@code work} with the number of threads that it may use. */
  public <T> T run(Monitor monitor, IntFunction<T> work) {
    int threads = admit(monitor);
    try {
      return work.apply(threads);
    } finally {
      release(threads);
    }
  }

  private synchronized int admit(Monitor monitor) {
    if (!queue.isEmpty() || !hasRoom()) {
      Limit.QUEUE_LENGTH.check(queue.size() + 1L, "optimisations waiting for a solver");
      waitForTurn(monitor);
    }
    // Leave a thread for each job behind this one, so that a busy server drains its queue.
    int free = totalThreads() - busyThreads;
    int threads = (int) Math.max(1, Math.min(Limit.THREADS_PER_SOLVE.value(), free - queue.size()));
    busyThreads += threads;
    solves++;
    return threads;
  }

  private synchronized void waitForTurn(Monitor monitor) {
    Object ticket = new Object();
    queue.add(ticket);
    try {
      monitor.progress(0, "Waiting for a free solver");
      while (!ticket.equals(queue.peek()) || !hasRoom()) {
        if (monitor.cancelled()) {
          throw Refusal.cancelled();
        }
        wait(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.cancelled();
    } finally {
      queue.remove(ticket);
      notifyAll();
    }
  }

  private synchronized void release(int threads) {
    busyThreads -= threads;
    solves--;
    notifyAll();
  }

  private boolean hasRoom() {
    return busyThreads < totalThreads() && solves < Math.max(1, Limit.CONCURRENT_SOLVES.value());
  }

  private static int totalThreads() {
    long configured = Limit.SOLVER_THREADS.value();
    return configured > 0 ? (int) configured : Runtime.getRuntime().availableProcessors();
  }
}
