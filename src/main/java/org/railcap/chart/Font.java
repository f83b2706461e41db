package org.railcap.chart;

/** How a text is set; the size is in pixels. */
public record Font(double size, String colour, Align align, boolean bold) {
  public static final Font TITLE = of(18).inBold();
  public static final Font LABEL = of(12);
  public static final Font NOTE = of(11).in(Palette.MUTED);

  private static final double NARROW_EMS = 0.6;
  private static final int FIRST_WIDE_LETTER = 0x2e80;

  /** Which side of a text lies at its position, whatever the direction of its script. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  public static Font of(double size) {
    return new Font(size, Palette.INK, Align.LEFT, false);
  }

  public Font in(String newColour) {
    return new Font(size, newColour, align, bold);
  }

  public Font aligned(Align newAlign) {
    return new Font(size, colour, newAlign, bold);
  }

  public Font inBold() {
    return new Font(size, colour, align, true);
  }

  /** A generous estimate of a text's width in pixels; the viewer chooses the real typeface. */
  public double width(String text) {
    double ems = text.codePoints().mapToDouble(c -> c < FIRST_WIDE_LETTER ? NARROW_EMS : 1).sum();
    return ems * size * (bold ? 1.1 : 1);
  }

  /** The text, cut short with an ellipsis if it is wider than {@code pixels}. */
  public String fit(String text, double pixels) {
    if (width(text) <= pixels) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    double room = pixels - width("…");
    for (int letter : text.codePoints().toArray()) {
      room -= width(Character.toString(letter));
      if (room < 0) {
        break;
      }
      kept.appendCodePoint(letter);
    }
    return kept + "…";
  }
}
