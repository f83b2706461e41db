package org.railcap.chart;

/** What a mark on a time-distance diagram stands for. Symbols differ in shape as well as colour. */
public enum Symbol {
  SKIPPED_STOP("skipped stop"),
  CONFLICT("conflict");

  private final String label;

  Symbol(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  void draw(Svg svg, double x, double y) {
    if (this == SKIPPED_STOP) {
      svg.circle(x, y, 3.2, Palette.PAPER, Pen.solid(Palette.INK, 1.4));
      return;
    }
    Pen pen = Pen.solid(Palette.ALERT, 1.8);
    svg.circle(x, y, 6, Palette.PAPER, pen);
    svg.line(x - 3, y - 3, x + 3, y + 3, pen);
    svg.line(x - 3, y + 3, x + 3, y - 3, pen);
  }
}
