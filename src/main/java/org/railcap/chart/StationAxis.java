package org.railcap.chart;

import java.util.List;
import org.railcap.chart.Font.Align;
import org.railcap.chart.Panel.Station;

/**
 * The distance axis of a panel: names and a sketch of the track on the left, kilometres on the
 * right. Crowded names move apart, and a leader ties each to its true place.
 */
final class StationAxis {
  static final Pen TRACK = Pen.solid(Palette.INK, 1.3);

  private static final double LABEL_PITCH = 15;
  private static final double WIDEST_NAME = 230;
  private static final double SKETCH_WIDTH = 58;
  private static final int MOST_TRACKS_DRAWN = 4;
  private static final Pen LEADER = Pen.solid(Palette.RULE, 0.7);

  private final List<Station> stations;
  private final boolean toScale;
  private final double height;
  private final double[] places;
  private final double[] labelPlaces;

  StationAxis(List<Station> stations) {
    this.stations = stations;
    int count = stations.size();
    height = Math.max(Math.min(360, 70 * count), (LABEL_PITCH + 3) * count);
    double origin = stations.get(0).km();
    double length = stations.get(count - 1).km() - origin;
    toScale = length > 0;
    places = new double[count];
    for (int i = 0; i < count; i++) {
      double evenly = i / Math.max(1.0, count - 1);
      places[i] = height * (toScale ? (stations.get(i).km() - origin) / length : evenly);
    }
    labelPlaces = spread(places, height);
  }

  /** The room that names and sketch need to the left of the plot. */
  static double width(List<Station> stations) {
    double widest = stations.stream().mapToDouble(s -> Font.LABEL.width(s.name())).max().orElse(0);
    return Math.min(WIDEST_NAME, widest) + SKETCH_WIDTH;
  }

  /** The mean of pushing crowded labels down and pushing them up, which keeps the pitch too. */
  private static double[] spread(double[] wanted, double height) {
    int last = wanted.length - 1;
    double[] down = wanted.clone();
    double[] up = wanted.clone();
    for (int i = 1; i <= last; i++) {
      down[i] = Math.max(down[i], down[i - 1] + LABEL_PITCH);
      up[last - i] = Math.min(up[last - i], up[last - i + 1] - LABEL_PITCH);
    }
    double[] spread = new double[wanted.length];
    for (int i = 0; i <= last; i++) {
      double lowest = height - (last - i) * LABEL_PITCH;
      spread[i] = Math.max(i * LABEL_PITCH, Math.min(lowest, (down[i] + up[i]) / 2));
    }
    return spread;
  }

  double height() {
    return height;
  }

  /** The distance below the top of the plot of a station, or of a place between two. */
  double offset(double station) {
    int before = (int) station;
    int after = Math.min(before + 1, places.length - 1);
    return places[before] + (station - before) * (places[after] - places[before]);
  }

  void draw(Svg svg, double left, double right, double top) {
    Font nameFont = Font.LABEL.aligned(Align.RIGHT);
    for (int i = 0; i < places.length; i++) {
      Station station = stations.get(i);
      double y = top + places[i];
      double labelY = top + labelPlaces[i];
      svg.line(left, y, right, y, LEADER);
      svg.line(left - SKETCH_WIDTH + 20, labelY, left - 18, y, LEADER);
      String name = nameFont.fit(station.name(), WIDEST_NAME);
      svg.text(left - SKETCH_WIDTH, labelY + 4, name, nameFont);
      if (toScale) {
        svg.line(right, y, right + 10, labelY, LEADER);
        String km = Ticks.label(Math.round(station.km() * 10) / 10.0);
        svg.text(right + 13, labelY + 4, i == 0 ? km + " km" : km, Font.NOTE);
      }
      if (i + 1 < places.length) {
        drawTrack(svg, left - 11, y, top + places[i + 1], station.tracksOnward());
      }
      svg.line(left - 17, y, left - 5, y, TRACK);
      drawSidings(svg, left - SKETCH_WIDTH + 5, labelY, station.sidings());
    }
  }

  private static void drawTrack(Svg svg, double x, double top, double bottom, int tracks) {
    int drawn = Math.min(tracks, MOST_TRACKS_DRAWN);
    for (int track = 0; track < drawn; track++) {
      double trackX = x + 3.5 * (track - (drawn - 1) / 2.0);
      svg.line(trackX, top, trackX, bottom, TRACK);
    }
  }

  /** Draws a boxed count whose left edge is at {@code x}, or nothing for no sidings. */
  static void drawSidings(Svg svg, double x, double y, int sidings) {
    if (sidings > 0) {
      svg.rect(x, y - 5.5, 13, 11, Palette.SHADE, Pen.solid(Palette.MUTED, 0.6));
      String count = sidings > 99 ? "∞" : Integer.toString(sidings);
      svg.text(x + 6.5, y + 3.2, count, Font.of(9).aligned(Align.CENTRE));
    }
  }
}
