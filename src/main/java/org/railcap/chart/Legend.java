package org.railcap.chart;

/** A row of keys with their meanings, which wraps at the right margin. */
public final class Legend {
  /** The width in pixels that a key may use. */
  public static final double KEY_WIDTH = 24;

  private static final double ROW_HEIGHT = 19;
  private static final double WIDEST_LABEL = 320;

  /** Draws a key whose left edge is at x and whose middle is at y. */
  public interface Key {
    void draw(double x, double y);
  }

  private final Svg svg;
  private final double left;
  private final double right;
  private double x;
  private double y;

  /** Starts a legend whose first row has its middle at {@code y}. */
  public Legend(Svg svg, double left, double right, double y) {
    this.svg = svg;
    this.left = left;
    this.right = right;
    this.x = left;
    this.y = y;
  }

  public void add(String label, Pen pen) {
    add(label, (keyX, keyY) -> svg.line(keyX, keyY, keyX + KEY_WIDTH, keyY, pen));
  }

  public void add(String label, Key key) {
    String shown = Font.LABEL.fit(label, WIDEST_LABEL);
    double width = KEY_WIDTH + 6 + Font.LABEL.width(shown);
    if (x > left && x + width > right) {
      x = left;
      y += ROW_HEIGHT;
    }
    key.draw(x, y);
    svg.text(x + KEY_WIDTH + 6, y + 4, shown, Font.LABEL);
    x += width + 14;
  }

  /** The lower edge of what has been added. */
  public double bottom() {
    return y + ROW_HEIGHT / 2;
  }
}
