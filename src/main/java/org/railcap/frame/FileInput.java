package org.railcap.frame;

/** An optional file that holds several tables by name, such as a bundle or a GTFS feed. */
public record FileInput(String name, String description) implements Input {
  @Override
  public boolean required() {
    return false;
  }
}
