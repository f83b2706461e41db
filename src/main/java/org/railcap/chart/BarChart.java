package org.railcap.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Draws several measures of the same things side by side, as columns of horizontal bars. */
public final class BarChart {
  private static final double MARGIN = 20;
  private static final double COLUMN_WIDTH = 250;
  private static final double LONGEST_BAR = 150;
  private static final double ROW_HEIGHT = 26;
  private static final double WIDEST_NAME = 220;
  private static final MathContext DIGITS = new MathContext(4);

  /**
   * One value, with a remark to follow it or none.
   *
   * @param value NaN where there is none; a negative one is written but has no bar
   */
  public record Bar(double value, String remark, boolean best) {}

  /** A column with a bar for each name. */
  public record Measure(String title, String hint, List<Bar> bars) {}

  private final Svg svg = new Svg();

  private BarChart() {}

  /** Returns the picture as SVG. */
  public static String draw(String title, List<String> names, List<Measure> measures) {
    return new BarChart().drawAll(title, names, measures);
  }

  private String drawAll(String title, List<String> names, List<Measure> measures) {
    double nameWidth =
        Math.min(WIDEST_NAME, names.stream().mapToDouble(Font.LABEL::width).max().orElse(0));
    double left = MARGIN + nameWidth + 12;
    double width = left + measures.size() * COLUMN_WIDTH + MARGIN;
    svg.text(MARGIN, MARGIN + 14, Font.TITLE.fit(title, width - 2 * MARGIN), Font.TITLE);
    Legend legend = new Legend(svg, MARGIN, width - MARGIN, MARGIN + 36);
    legend.add("best by this measure", Pen.solid(Palette.series(1), 10));
    double top = legend.bottom() + 50;
    for (int row = 0; row < names.size(); row++) {
      double y = top + row * ROW_HEIGHT;
      svg.line(MARGIN, y, width - MARGIN, y, Pen.solid(Palette.GRID, 1));
      svg.text(MARGIN, y + 17, Font.LABEL.fit(names.get(row), WIDEST_NAME), Font.LABEL);
    }
    for (int column = 0; column < measures.size(); column++) {
      drawColumn(measures.get(column), left + column * COLUMN_WIDTH, top);
    }
    return svg.document(width, top + names.size() * ROW_HEIGHT + MARGIN, title);
  }

  private void drawColumn(Measure measure, double x, double top) {
    svg.text(x, top - 24, measure.title(), Font.of(13).inBold());
    svg.text(x, top - 8, measure.hint(), Font.NOTE);
    double largest =
        measure.bars().stream().mapToDouble(Bar::value).filter(value -> value > 0).max().orElse(1);
    double y = top;
    for (Bar bar : measure.bars()) {
      double length = bar.value() > 0 ? LONGEST_BAR * bar.value() / largest : 0;
      svg.rect(x, y + 5, length, ROW_HEIGHT - 10, Palette.series(bar.best() ? 1 : 0), Pen.NONE);
      double textX = x + length + (length > 0 ? 5 : 0);
      if (Double.isNaN(bar.value())) {
        svg.text(textX, y + 17, "not defined", Font.NOTE);
      } else {
        String value = Ticks.label(BigDecimal.valueOf(bar.value()).round(DIGITS).doubleValue());
        Font font = bar.best() ? Font.LABEL.inBold() : Font.LABEL;
        svg.text(textX, y + 17, (value + " " + bar.remark()).strip(), font);
      }
      y += ROW_HEIGHT;
    }
  }
}
