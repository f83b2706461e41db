package org.railcap.frame;

/** A process. It holds no state, so one instance serves all runs, on any number of machines. */
public interface RailProcess {
  Declaration declaration();

  /** Reads the call's inputs, runs a model and writes the call's outputs. */
  void run(Call call);
}
