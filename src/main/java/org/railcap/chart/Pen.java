package org.railcap.chart;

/** How a line is drawn; the width is in pixels. */
public record Pen(String colour, double width, boolean dashed) {
  /** Draws nothing, for shapes that have no outline. */
  public static final Pen NONE = solid("none", 0);

  public static Pen solid(String colour, double width) {
    return new Pen(colour, width, false);
  }
}
