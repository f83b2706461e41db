package org.railcap.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railcap.gtfs.Feed;
import org.railcap.gtfs.Position;
import org.railcap.gtfs.ServiceCalendar;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.Trip;

/** A to D lie on a straight line, and X a little beside it. A trip is written as its stops. */
class FeedBlocksTest {
  private static final Map<Character, Position> AT =
      Map.of(
          'A',
          new Position(0, 0),
          'B',
          new Position(0.1, 0),
          'C',
          new Position(0.2, 0),
          'D',
          new Position(0.3, 0),
          'X',
          new Position(0.15, 0.07));
  private static final Map<String, List<Position>> SHAPES =
      Map.of(
          "main",
          List.of(AT.get('A'), AT.get('D')),
          "loop",
          List.of(AT.get('A'), AT.get('X'), AT.get('D')));

  private static Station station(char name) {
    return new Station(String.valueOf(name), AT.get(name), List.of());
  }

  private static Trip trip(String stops, String shape) {
    List<Trip.Call> calls = new ArrayList<>();
    for (char stop : stops.toCharArray()) {
      calls.add(new Trip.Call(station(stop), 600 * calls.size(), 600 * calls.size()));
    }
    return new Trip(stops, stops, "", "", shape, calls, List.of());
  }

  private static Trip nonstop(char from, char to, int seconds) {
    List<Trip.Call> calls =
        List.of(new Trip.Call(station(from), 0, 0), new Trip.Call(station(to), seconds, seconds));
    return new Trip("nonstop", "nonstop", "", "", "", calls, List.of());
  }

  private static FeedBlocks build(Trip... trips) {
    List<Station> stations = "ABCDX".chars().mapToObj(c -> station((char) c)).toList();
    return new FeedBlocks(
        new Feed(stations, List.of(trips), SHAPES, new ServiceCalendar(List.of(), Map.of())), 200);
  }

  private static List<String> names(FeedBlocks blocks) {
    return blocks.blocks().stream()
        .map(block -> String.join("", Hop.key(block.from(), block.to())))
        .sorted()
        .toList();
  }

  @Test
  void anExpressHopIsNoBlockButItsTrainCounts() {
    Trip[] trips = {trip("AD", "main"), trip("ABCD", "main"), trip("DCBA", "")};
    FeedBlocks blocks = build(trips);
    assertThat(names(blocks)).containsExactly("AB", "BC", "CD");
    FeedTraffic traffic = new FeedTraffic(blocks, List.of(trips));
    assertThat(traffic.pairs("C", "B")).isEqualTo(2);
    assertThat(traffic.minutes("B", "C")).isEqualTo(10);
  }

  @Test
  void skipStopPatternsGiveABlockThatNoTrainRunsStopToStop() {
    assertThat(names(build(trip("ABD", "main"), trip("ACD", "main"))))
        .containsExactly("AB", "BC", "CD");
    FeedBlocks undrawn = build(trip("ABD", ""), trip("ACD", ""));
    assertThat(names(undrawn)).containsExactly("AB", "BC", "CD");
    assertThat(undrawn.problems())
        .extracting(Problem::subject)
        .containsExactlyInAnyOrder("A - C", "B - D");
  }

  @Test
  void aDirectLineBesideALongerOneIsABlock() {
    assertThat(names(build(trip("AD", "main"), trip("AXD", "loop"))))
        .containsExactly("AD", "AX", "DX");
  }

  @Test
  void onAHorseshoeWithoutShapesTheTimeTellsAnExpressFromAShortCut() {
    FeedBlocks express = build(trip("BAXDC", ""), nonstop('B', 'C', 1800));
    assertThat(express.path("B", "C")).containsExactly("B", "A", "X", "D", "C");
    assertThat(names(build(trip("BAXDC", ""), nonstop('B', 'C', 600)))).contains("BC");
  }
}
