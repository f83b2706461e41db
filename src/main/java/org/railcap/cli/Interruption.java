package org.railcap.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.railcap.solver.Monitor;

/** Cancels a run on Ctrl-C, and holds the program open a moment for it to dismiss its job. */
final class Interruption implements Monitor, AutoCloseable {
  private static final long GRACE_SECONDS = 5;

  private final Monitor progress;
  private final CountDownLatch over = new CountDownLatch(1);
  private volatile boolean cancelled;

  Interruption(Monitor progress) {
    this.progress = progress;
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancel));
  }

  private void cancel() {
    cancelled = true;
    try {
      over.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(double fraction, String message) {
    progress.progress(fraction, message);
  }

  @Override
  public void close() {
    over.countDown();
  }
}
