package org.railcap.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railcap.chart.Font.Align;
import org.railcap.chart.Panel.Call;
import org.railcap.chart.Panel.Mark;
import org.railcap.chart.Panel.Span;
import org.railcap.chart.Panel.Train;
import org.railcap.chart.Svg.Point;

/** Draws one row of a panel: as much of its period as fits across the page. */
final class Strip {
  static final double WAIT_WIDTH = 3.2;

  /** Room above and below the plot for the names of trains and for the clock. */
  private static final double BORDER = 36;

  private static final double LONGEST_TRAIN_NAME = 70;

  /** Where the plot starts across the page, and how it maps the panel's time unit to pixels. */
  record Scale(double left, double pixelsPerUnit, double unitSeconds) {
    /** The least step, in the panel's unit, that is round on a clock and spans these pixels. */
    double step(double pixels) {
      return Ticks.clockStep(pixels / pixelsPerUnit * unitSeconds) / unitSeconds;
    }

    double labelStep() {
      return step(64);
    }
  }

  private final Svg svg;
  private final StationAxis axis;
  private final Scale scale;
  private final double start;
  private final double end;
  private final double top;
  private final List<Rectangle2D> namesDrawn = new ArrayList<>();

  Strip(Svg svg, StationAxis axis, Scale scale, double start, double end, double above) {
    this.svg = svg;
    this.axis = axis;
    this.scale = scale;
    this.start = start;
    this.end = end;
    this.top = above + BORDER;
  }

  /** Draws the strip and returns its lower edge. */
  double draw(Panel panel, Map<String, String> colours) {
    panel.spans().forEach(this::drawSpan);
    drawClock();
    axis.draw(svg, x(start), x(end), top);
    svg.rect(x(start), top, x(end) - x(start), axis.height(), Svg.NO_FILL, frame());
    for (Train train : panel.trains()) {
      drawTrain(train, colours.getOrDefault(train.type(), Palette.INK));
    }
    for (Mark mark : panel.marks()) {
      if (mark.time() >= start && mark.time() <= end) {
        svg.withTip(mark.tip(), () -> mark.symbol().draw(svg, x(mark.time()), y(mark.station())));
      }
    }
    return top + axis.height() + BORDER;
  }

  private static Pen frame() {
    return Pen.solid(Palette.MUTED, 0.8);
  }

  private void drawSpan(Span span) {
    double left = x(Math.max(start, span.start()));
    double width = x(Math.min(end, span.end())) - left;
    if (width <= 0) {
      return;
    }
    svg.rect(left, top, width, axis.height(), Palette.SHADE, Pen.NONE);
    if (Font.NOTE.width(span.label()) < width) {
      svg.text(left + width / 2, top + 15, span.label(), Font.NOTE.aligned(Align.CENTRE));
    }
  }

  private void drawClock() {
    double bottom = top + axis.height();
    double labelStep = scale.labelStep();
    double fineStep = scale.step(10);
    if (Math.abs(Math.IEEEremainder(labelStep, fineStep)) < 1e-9) {
      for (double time : ticks(fineStep)) {
        svg.line(x(time), top, x(time), bottom, Pen.solid(Palette.GRID, 0.5));
      }
    }
    for (double time : ticks(labelStep)) {
      svg.line(x(time), top - 16, x(time), bottom, Pen.solid(Palette.RULE, 0.7));
      String clock = Ticks.clock(time * scale.unitSeconds());
      svg.text(x(time), top - 20, clock, Font.LABEL.aligned(Align.CENTRE));
    }
  }

  private List<Double> ticks(double step) {
    double slack = step / 1000;
    return Ticks.enclosing(start, end, step).values().stream()
        .filter(time -> time > start - slack && time < end + slack)
        .toList();
  }

  private void drawTrain(Train train, String colour) {
    List<Point> path = visiblePath(train.calls());
    if (path.size() < 2) {
      return;
    }
    boolean downward = path.get(path.size() - 1).y() >= path.get(0).y();
    svg.withTip(
        train.type().isEmpty() ? train.name() : train.name() + ", " + train.type(),
        () -> {
          svg.polyline(path, new Pen(colour, 1.3, train.fixed()));
          train.calls().forEach(call -> drawWait(call, colour, downward));
        });
    drawName(train.name(), path.get(0), colour, downward);
  }

  /** A wait lies on the side that its train came from, so that opposing waits both show. */
  private void drawWait(Call call, String colour, boolean downward) {
    double left = x(Math.max(start, call.arrive()));
    double right = x(Math.min(end, call.depart()));
    if (right > left) {
      double y = y(call.station()) + (downward ? -1 : 1) * WAIT_WIDTH / 3;
      svg.line(left, y, right, y, Pen.solid(colour, WAIT_WIDTH));
    }
  }

  /** Names a train where it enters the strip, unless another name is in the way. */
  private void drawName(String name, Point entry, String colour, boolean downward) {
    Font font = Font.of(9).in(colour).aligned(Align.CENTRE);
    String shown = font.fit(name, LONGEST_TRAIN_NAME);
    double width = font.width(shown) + 2;
    double baseline = entry.y() + (downward ? -5 : 12);
    Rectangle2D box = new Rectangle2D.Double(entry.x() - width / 2, baseline - 9, width, 10);
    boolean onEdge = entry.y() <= top || entry.y() >= top + axis.height();
    boolean clearOfAxis = onEdge || box.getMinX() > x(start);
    if (clearOfAxis && namesDrawn.stream().noneMatch(box::intersects)) {
      namesDrawn.add(box);
      svg.text(entry.x(), baseline, shown, font);
    }
  }

  private List<Point> visiblePath(List<Call> calls) {
    List<Point> path = new ArrayList<>();
    Point previous = null;
    for (Call call : calls) {
      for (double time : new double[] {call.arrive(), call.depart()}) {
        Point next = new Point(x(time), y(call.station()));
        if (previous != null && next.x() > x(start) && previous.x() < x(end)) {
          extend(path, previous.x() < x(start) ? cut(previous, next, x(start)) : previous);
          extend(path, next.x() > x(end) ? cut(previous, next, x(end)) : next);
        }
        previous = next;
      }
    }
    return path;
  }

  private static void extend(List<Point> path, Point point) {
    if (path.isEmpty() || !path.get(path.size() - 1).equals(point)) {
      path.add(point);
    }
  }

  private static Point cut(Point from, Point to, double x) {
    return new Point(x, from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
  }

  private double x(double time) {
    return scale.left() + (time - start) * scale.pixelsPerUnit();
  }

  private double y(double station) {
    return top + axis.offset(station);
  }
}
