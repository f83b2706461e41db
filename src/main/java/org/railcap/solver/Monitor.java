package org.railcap.solver;

/**
 * A front end's view of a run: it hears of progress and may cancel. Both methods are called often
 * and from any thread, so they must be quick and must not throw.
 */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor SILENT =
      new Monitor() {
        @Override
        public boolean cancelled() {
          return false;
        }

        @Override
        public void progress(double fraction, String message) {}
      };

  boolean cancelled();

  /** Tells how far the run is, from 0 to 1, and what it is doing or has found. */
  void progress(double fraction, String message);
}
