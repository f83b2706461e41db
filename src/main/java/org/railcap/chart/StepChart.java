package org.railcap.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railcap.chart.Svg.Point;

/** Draws a rising step curve from the origin of both axes, with some points marked beside it. */
public final class StepChart {
  private static final double MARGIN = 20;
  private static final double LEFT = 80;
  private static final double TOP = 80;
  private static final double WIDTH = 760;
  private static final double HEIGHT = 400;

  /** Named values, in the units of the axes. */
  public record Series(String name, List<Point> points) {}

  private final Svg svg = new Svg();
  private final Ticks across;
  private final Ticks up;

  private StepChart(List<Point> all) {
    across = Ticks.covering(0, all.stream().mapToDouble(Point::x).max().orElse(1), 8);
    up = Ticks.covering(0, all.stream().mapToDouble(Point::y).max().orElse(1), 6);
  }

  /**
   * Returns the picture as SVG.
   *
   * @param steps in order of x; each value holds until the next
   * @param marks drawn as dots; the last series stands out
   */
  public static String draw(
      String title, String xTitle, String yTitle, Series steps, List<Series> marks) {
    StepChart chart =
        new StepChart(
            Stream.concat(Stream.of(steps), marks.stream())
                .flatMap(series -> series.points().stream())
                .toList());
    Svg svg = chart.svg;
    svg.text(MARGIN, MARGIN + 14, Font.TITLE.fit(title, LEFT + WIDTH - MARGIN), Font.TITLE);
    chart.drawAxes(xTitle, yTitle);
    Legend legend = new Legend(svg, MARGIN, LEFT + WIDTH, MARGIN + 36);
    chart.drawSteps(steps, legend);
    for (int i = 0; i < marks.size(); i++) {
      chart.drawMarks(marks.get(i), i == marks.size() - 1, legend);
    }
    return svg.document(LEFT + WIDTH + 2 * MARGIN, TOP + HEIGHT + 56, title);
  }

  private void drawAxes(String xTitle, String yTitle) {
    Font centred = Font.LABEL.aligned(Font.Align.CENTRE);
    Pen grid = Pen.solid(Palette.GRID, 1);
    for (double value : across.values()) {
      svg.line(x(value), TOP, x(value), TOP + HEIGHT, grid);
      svg.text(x(value), TOP + HEIGHT + 18, Ticks.label(value), centred);
    }
    for (double value : up.values()) {
      svg.line(LEFT, y(value), LEFT + WIDTH, y(value), grid);
      svg.text(LEFT - 10, y(value) + 4, Ticks.label(value), Font.LABEL.aligned(Font.Align.RIGHT));
    }
    svg.rect(LEFT, TOP, WIDTH, HEIGHT, Svg.NO_FILL, Pen.solid(Palette.RULE, 1));
    svg.text(LEFT + WIDTH / 2, TOP + HEIGHT + 40, xTitle, centred);
    svg.text(MARGIN + 8, TOP + HEIGHT / 2, yTitle, centred, -90);
  }

  private void drawSteps(Series steps, Legend legend) {
    Pen pen = Pen.solid(Palette.series(0), 2);
    List<Point> corners = new ArrayList<>();
    for (Point step : steps.points()) {
      if (!corners.isEmpty()) {
        corners.add(new Point(x(step.x()), corners.get(corners.size() - 1).y()));
      }
      corners.add(new Point(x(step.x()), y(step.y())));
    }
    svg.polyline(corners, pen);
    legend.add(steps.name(), pen);
  }

  private void drawMarks(Series marks, boolean standsOut, Legend legend) {
    Legend.Key dot =
        (x, y) ->
            svg.circle(
                x,
                y,
                standsOut ? 6 : 4,
                standsOut ? Palette.series(1) : Palette.PAPER,
                Pen.solid(Palette.INK, 1.2));
    for (Point mark : marks.points()) {
      String tip = Ticks.label(mark.y()) + " at " + Ticks.label(mark.x());
      svg.withTip(tip, () -> dot.draw(x(mark.x()), y(mark.y())));
    }
    legend.add(marks.name(), (x, y) -> dot.draw(x + Legend.KEY_WIDTH / 2, y));
  }

  private double x(double value) {
    return LEFT + WIDTH * across.share(value);
  }

  private double y(double value) {
    return TOP + HEIGHT * (1 - up.share(value));
  }
}
