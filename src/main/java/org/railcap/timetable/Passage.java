package org.railcap.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A leg with its place in a list of trains: the train's index, and its own among the train's legs.
 */
record Passage(int train, int position, Leg leg) {
  /** For each track in use, its passages in order of time. */
  static Collection<List<Passage>> byTrack(List<Train> trains) {
    Map<Integer, List<Passage>> tracks = new TreeMap<>();
    for (int train = 0; train < trains.size(); train++) {
      List<Leg> legs = trains.get(train).legs();
      for (int position = 0; position < legs.size(); position++) {
        Leg leg = legs.get(position);
        tracks
            .computeIfAbsent(leg.track(), track -> new ArrayList<>())
            .add(new Passage(train, position, leg));
      }
    }
    tracks.values().forEach(track -> track.sort(Comparator.comparing(Passage::leg, Leg.IN_TIME)));
    return tracks.values();
  }
}
