package org.railcap.solver;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Repeats a quick check until closed. Its one thread ends when there is nothing to watch. */
public final class Watchdog implements AutoCloseable {
  private static final long PERIOD_MILLIS = 50;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final Runnable check;
  private final ScheduledFuture<?> task;
  private boolean closed;

  private Watchdog(Runnable check) {
    this.check = check;
    this.task =
        TIMER.scheduleWithFixedDelay(
            this::tick, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  public static Watchdog start(Runnable check) {
    return new Watchdog(check);
  }

  private synchronized void tick() {
    if (!closed) {
      check.run();
    }
  }

  /** Once this returns the check is not running and never runs again. */
  @Override
  public synchronized void close() {
    closed = true;
    task.cancel(false);
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "railcap-watchdog");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(5, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
