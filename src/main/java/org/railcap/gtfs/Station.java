package org.railcap.gtfs;

import java.util.List;

/**
 * A station with its platforms merged.
 *
 * @param name unique in the feed: namesakes carry their id in brackets
 * @param position the middle of the platforms in use
 * @param stopIds the id of the parent station, if there is one, and then those of the platforms
 */
public record Station(String name, Position position, List<String> stopIds) {}
