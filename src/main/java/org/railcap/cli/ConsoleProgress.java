package org.railcap.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.railcap.solver.Monitor;
import org.railcap.solver.Watchdog;

/**
 * Shows the progress of a run that takes more than a moment: on one rewritten line at a terminal,
 * and on a line every few seconds in a log.
 */
final class ConsoleProgress implements Monitor, AutoCloseable {
  private static final double QUIET_SECONDS = 1.5;
  private static final double LOG_SECONDS = 5;
  private static final int WIDTH = 78;

  private final PrintWriter err;

  // Java 22 to 24 have a console even in a pipe; the cost is carriage returns in a log.
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal = System.console() != null;

  private final long start = System.nanoTime();
  private final Watchdog watchdog;
  private volatile String state = "";
  private double nextSeconds = QUIET_SECONDS;

  ConsoleProgress(PrintWriter err, boolean quiet) {
    this.err = err;
    this.watchdog = Watchdog.start(quiet ? () -> {} : this::show);
  }

  @Override
  public boolean cancelled() {
    return false;
  }

  @Override
  public void progress(double fraction, String message) {
    state = Math.round(100 * fraction) + "% " + message;
  }

  private void show() {
    double seconds = (System.nanoTime() - start) / 1e9;
    if (seconds < nextSeconds) {
      return;
    }
    nextSeconds = seconds + (terminal ? 0.25 : LOG_SECONDS);
    String line = TablePrinter.printable(String.format(Locale.ROOT, "%4.0f s  %s", seconds, state));
    if (terminal) {
      err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
    } else {
      err.println(line);
    }
    err.flush();
  }

  @Override
  public void close() {
    watchdog.close();
    if (terminal && nextSeconds > QUIET_SECONDS) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
    }
  }
}
