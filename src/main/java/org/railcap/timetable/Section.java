package org.railcap.timetable;

import org.railcap.network.Route;

/**
 * A stretch of line that is compressed as one; it is all single track or all double.
 *
 * @param name its ends, and a station on the way if another section has the same ends
 */
public record Section(String name, Route route) {
  boolean singleTrack() {
    return route.steps().get(0).block().singleTrack();
  }
}
