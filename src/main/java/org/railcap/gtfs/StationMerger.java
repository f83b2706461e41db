package org.railcap.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Merges platforms into stations: those with one parent station, and those that lie within 500
 * metres and share a name once an ending such as Northbound or Platform 2 is taken off.
 */
public final class StationMerger {
  private static final double SAME_STATION_METRES = 500;
  private static final Pattern PLATFORM_ENDING =
      Pattern.compile(
          "[\\s,(-]+((north|south|east|west|in|out)bound( platform)?|[nsew]b"
              + "|(platform|track|gleis|voie|quai|binario|spoor|peron)\\s*\\d+\\w?)\\)?$",
          Pattern.CASE_INSENSITIVE);

  /**
   * A stop at which trains call.
   *
   * @param stationId the id of its parent station, or its own if it has none
   * @param stationName the name of that parent, or its own
   */
  public record Platform(String id, Position position, String stationId, String stationName) {
    String name() {
      return PLATFORM_ENDING.matcher(stationName).replaceFirst("");
    }
  }

  private StationMerger() {}

  /**
   * Returns the station of each platform, by its id. The order of the platforms does not matter.
   *
   * @param nameKey gives what all spellings of one name share
   */
  public static Map<String, Station> merge(
      Collection<Platform> platforms, UnaryOperator<String> nameKey) {
    Map<String, List<List<Platform>>> namesakes = new TreeMap<>();
    platforms.stream()
        .sorted(Comparator.comparing(Platform::stationId).thenComparing(Platform::id))
        .forEach(
            p ->
                join(
                    p, namesakes.computeIfAbsent(nameKey.apply(p.name()), k -> new ArrayList<>())));
    Map<String, Station> stations = new LinkedHashMap<>();
    for (List<List<Platform>> groups : namesakes.values()) {
      for (List<Platform> group : groups) {
        Station station = station(group, groups.size() > 1);
        group.forEach(platform -> stations.put(platform.id(), station));
      }
    }
    return stations;
  }

  private static void join(Platform platform, List<List<Platform>> groups) {
    Stream<List<Platform>> sameParent =
        groups.stream().filter(g -> g.get(g.size() - 1).stationId().equals(platform.stationId()));
    Stream<List<Platform>> near =
        groups.stream()
            .filter(
                g -> g.get(0).position().roughMetresTo(platform.position()) <= SAME_STATION_METRES);
    Stream.concat(sameParent, near)
        .findFirst()
        .ifPresentOrElse(
            g -> g.add(platform), () -> groups.add(new ArrayList<>(List.of(platform))));
  }

  private static Station station(List<Platform> group, boolean hasNamesake) {
    Platform first = group.get(0);
    double lon = group.stream().mapToDouble(p -> p.position().lon()).average().orElseThrow();
    double lat = group.stream().mapToDouble(p -> p.position().lat()).average().orElseThrow();
    List<String> ids =
        Stream.concat(group.stream().map(Platform::stationId), group.stream().map(Platform::id))
            .distinct()
            .toList();
    String name = hasNamesake ? first.name() + " (" + first.stationId() + ")" : first.name();
    return new Station(name, new Position(lon, lat), ids);
  }
}
