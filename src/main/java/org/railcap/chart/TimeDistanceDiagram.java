package org.railcap.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railcap.chart.Panel.Station;
import org.railcap.chart.Panel.Train;

/**
 * Draws timetables with time across and distance down. Panels stand one below another and share
 * their colours and time scale, so that they can be compared. A period with too many trains for the
 * width of a page wraps into rows.
 */
public final class TimeDistanceDiagram {
  private static final double MARGIN = 20;
  private static final double PLOT_WIDTH = 1200;
  private static final double KILOMETRE_WIDTH = 64;
  private static final int TRAINS_PER_ROW = 80;
  private static final int MOST_ROWS = 8;

  private final Svg svg = new Svg();
  private final List<Panel> panels;
  private final Map<String, String> colours = new LinkedHashMap<>();
  private final double left;
  private final double unitSeconds;

  private TimeDistanceDiagram(TimeUnit unit, List<Panel> panels) {
    this.panels = panels;
    unitSeconds = (double) unit.toSeconds(1);
    left =
        MARGIN + panels.stream().mapToDouble(p -> StationAxis.width(p.stations())).max().orElse(0);
    for (String type : trains().map(Train::type).distinct().sorted().toList()) {
      colours.put(type, Palette.series(colours.size()));
    }
  }

  /**
   * Returns the picture as SVG.
   *
   * @param note a line below the title, or empty
   * @param unit that of all times, which count from midnight: minutes or seconds
   */
  public static String draw(String title, String note, TimeUnit unit, List<Panel> panels) {
    return new TimeDistanceDiagram(unit, panels).draw(title, note);
  }

  private String draw(String title, String note) {
    double width = left + PLOT_WIDTH + KILOMETRE_WIDTH + MARGIN;
    double textWidth = width - 2 * MARGIN;
    double y = MARGIN + 14;
    svg.text(MARGIN, y, Font.TITLE.fit(title, textWidth), Font.TITLE);
    if (!note.isEmpty()) {
      y += 20;
      svg.text(MARGIN, y, Font.LABEL.fit(note, textWidth), Font.LABEL.in(Palette.MUTED));
    }
    y = drawLegend(new Legend(svg, MARGIN, width - MARGIN, y + 22));
    double rowLength = rowLength();
    for (Panel panel : panels) {
      if (!panel.title().isEmpty()) {
        Font heading = Font.of(14).inBold();
        y += 20;
        svg.text(MARGIN, y, heading.fit(panel.title(), textWidth), heading);
      }
      y = drawRows(panel, rowLength, y + 6);
    }
    return svg.document(width, y + MARGIN / 2, title);
  }

  private double drawRows(Panel panel, double rowLength, double top) {
    StationAxis axis = new StationAxis(panel.stations());
    int rows = (int) Math.max(1, Math.ceil(length(panel) / rowLength - 1e-9));
    double y = top;
    for (int row = 0; row < rows; row++) {
      double start = panel.start() + row * rowLength;
      double end = Math.min(start + rowLength, panel.start() + length(panel));
      y = new Strip(svg, axis, scale(rowLength), start, end, y).draw(panel, colours);
    }
    return y;
  }

  /** The time across one row: the longest panel's, or a round part of it if that is crowded. */
  private double rowLength() {
    double longest = panels.stream().mapToDouble(TimeDistanceDiagram::length).max().orElse(1);
    int mostTrains = panels.stream().mapToInt(panel -> panel.trains().size()).max().orElse(0);
    double rows = Math.min(MOST_ROWS, Math.ceil((double) mostTrains / TRAINS_PER_ROW));
    if (rows <= 1) {
      return longest;
    }
    return Ticks.enclosing(0, longest / rows, scale(longest / rows).labelStep()).last();
  }

  private Strip.Scale scale(double rowLength) {
    return new Strip.Scale(left, PLOT_WIDTH / rowLength, unitSeconds);
  }

  private static double length(Panel panel) {
    return Math.max(1, panel.end() - panel.start());
  }

  private double drawLegend(Legend legend) {
    colours.forEach(
        (type, colour) -> legend.add(type.isEmpty() ? "train" : type, Pen.solid(colour, 2)));
    if (trains().anyMatch(Train::fixed)) {
      legend.add("fixed train", new Pen(Palette.MUTED, 1.5, true));
    }
    if (trains().flatMap(t -> t.calls().stream()).anyMatch(c -> c.depart() > c.arrive())) {
      legend.add("standing", Pen.solid(Palette.MUTED, Strip.WAIT_WIDTH));
    }
    double middle = Legend.KEY_WIDTH / 2;
    panels.stream()
        .flatMap(panel -> panel.marks().stream().map(Panel.Mark::symbol))
        .distinct()
        .forEach(symbol -> legend.add(symbol.label(), (x, y) -> symbol.draw(svg, x + middle, y)));
    if (anyStation(station -> station.tracksOnward() == 1)) {
      legend.add("single track", (x, y) -> drawRail(x + 18, y));
    }
    if (anyStation(station -> station.tracksOnward() > 1)) {
      legend.add("double track", (x, y) -> List.of(15.0, 18.5).forEach(dx -> drawRail(x + dx, y)));
    }
    if (anyStation(station -> station.sidings() > 0)) {
      legend.add("number of sidings", (x, y) -> StationAxis.drawSidings(svg, x + 10, y, 1));
    }
    return legend.bottom();
  }

  private void drawRail(double x, double y) {
    svg.line(x, y - 7, x, y + 7, StationAxis.TRACK);
  }

  private Stream<Train> trains() {
    return panels.stream().flatMap(panel -> panel.trains().stream());
  }

  private boolean anyStation(Predicate<Station> test) {
    return panels.stream().flatMap(panel -> panel.stations().stream()).anyMatch(test);
  }
}
