package org.railcap.geoserver;

import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.railcap.solver.Monitor;
import org.railcap.solver.Watchdog;

/**
 * Relays progress to GeoServer, and hears of a Dismiss. GeoServer's listener throws once a job is
 * dismissed, so only a watchdog talks to it, never a solver's thread.
 */
final class ListenerMonitor implements Monitor, AutoCloseable {
  private static final int TICKS_PER_REPORT = 5;
  private static final float LEAST_STEP = 0.001f;

  private record State(double fraction, String message) {}

  private final ProgressListener listener;
  private final Watchdog watchdog;
  private volatile boolean cancelled;
  private volatile State latest = new State(0, "Started");
  private State reported = latest;
  private float percent;
  private int ticks;

  ListenerMonitor(ProgressListener listener) {
    this.listener = listener;
    this.cancelled = listener.isCanceled();
    this.watchdog = Watchdog.start(this::relay);
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(double fraction, String message) {
    latest = new State(fraction, message);
  }

  private void relay() {
    cancelled |= listener.isCanceled();
    State state = latest;
    if (cancelled || ticks++ % TICKS_PER_REPORT != 0 || state.equals(reported)) {
      return;
    }
    reported = state;
    // GeoServer shows a new message only when the figure has gone up.
    percent = Math.min(99.9f, Math.max(percent + LEAST_STEP, (float) (99 * state.fraction())));
    try {
      listener.setTask(new SimpleInternationalString(state.message()));
      listener.progress(percent);
    } catch (RuntimeException e) {
      cancelled = listener.isCanceled();
    }
  }

  @Override
  public void close() {
    watchdog.close();
  }
}
