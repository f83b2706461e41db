package org.railcap.build;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * Blocks made from tracks and stations. Geometry is in longitude and latitude. No two blocks join
 * the same two places, and every place has a name of its own.
 *
 * @param parallels how often lines side by side were counted as tracks of one block
 */
public record Layout(
    List<Section> blocks, List<Place> places, List<Problem> problems, int parallels) {
  /** A stretch of a block that comes from one row of the tracks. */
  public record Part(int row, double metres, int tracks) {}

  /** A block. */
  public record Section(String from, String to, LineString line, int tracks, List<Part> parts) {
    /** The row of the tracks that makes up most of it; on a tie the first. */
    public int mainRow() {
      Map<Integer, Double> metres = new TreeMap<>();
      parts.forEach(part -> metres.merge(part.row(), part.metres(), Double::sum));
      return Collections.max(metres.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
  }

  /**
   * An end of blocks.
   *
   * @param row the row of the station; -1 for a junction
   * @param point on the track
   */
  public record Place(String name, int row, Point point) {}
}
