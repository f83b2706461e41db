package org.railcap.build;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Something that could not be placed, or was placed in a way that the user should see.
 *
 * @param row the row of the track or station concerned, from 0; -1 if there is none
 * @param subject the station or block concerned, or empty
 * @param where in longitude and latitude
 */
public record Problem(
    Type type, int row, String subject, String message, @Nullable Geometry where) {
  /** What happened. */
  public enum Type {
    NOT_A_LINE,
    DEAD_END,
    LOOP,
    CROSSING,
    SECOND_WAY,
    MIXED_TRACKS,
    STATION_OFF_TRACK,
    STATION_WITHOUT_BLOCK,
    STATION_REPEATED,
    STATION_RENAMED,
    STATION_ON_ANOTHER,
    EXPRESS_HOP;

    /** Whether the row is one of the stations, not of the tracks. */
    public boolean ofStation() {
      return name().startsWith("STATION");
    }
  }
}
