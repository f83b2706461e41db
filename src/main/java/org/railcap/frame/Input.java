package org.railcap.frame;

/** Something that a process takes: a literal value, a layer, or a file of several tables. */
public sealed interface Input permits Param, LayerInput, FileInput {
  /** In camelCase. */
  String name();

  String description();

  /** Whether a run needs it. A required layer may still come in the bundle. */
  boolean required();
}
