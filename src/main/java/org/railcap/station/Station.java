package org.railcap.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A station, limited by the element that fills first when its traffic grows evenly. Elements count
 * different things (trains, movements, wagons), so they are compared by the share in use and never
 * by their bare capacities.
 */
public record Station(
    List<Yard> yards,
    List<SwitchGroup> switchGroups,
    List<ClassificationTrack> classification,
    Period period) {

  /** The sorts of element. */
  public enum Element {
    TRACKS,
    SWITCHES,
    CLASSIFICATION
  }

  /** An element and its load. */
  public record Bottleneck(Element element, String name, Load load) {}

  /** The yard that fills first. The trains of the station are counted there. */
  public Optional<Yard> busiestYard() {
    return yards.stream()
        .max(
            Comparator.<Yard>comparingDouble(yard -> yard.load().strain())
                .thenComparing(Yard::name, Comparator.reverseOrder()));
  }

  /** Today's wagons on the classification tracks against those that fit. */
  public Load wagons() {
    return new Load(
        classification.stream().mapToDouble(ClassificationTrack::wagons).sum(),
        classification.stream().mapToDouble(ClassificationTrack::capacity).sum());
  }

  /**
   * The limiting element, with its load in trains of the busiest yard; without a yard, in movements
   * of the busiest switch group. Empty if no train is given.
   */
  public Optional<Bottleneck> bottleneck() {
    List<Bottleneck> elements = new ArrayList<>();
    busiestYard().ifPresent(y -> elements.add(new Bottleneck(Element.TRACKS, y.name(), y.load())));
    switchGroups.stream()
        .map(group -> new Bottleneck(Element.SWITCHES, group.name(), group.load(period)))
        .filter(group -> group.load().used() > 0)
        .reduce(Station::fuller)
        .ifPresent(elements::add);
    if (elements.isEmpty()) {
      return Optional.empty();
    }
    double trains = elements.get(0).load().used();
    elements.add(new Bottleneck(Element.CLASSIFICATION, "", wagons()));
    return elements.stream()
        .reduce(Station::fuller)
        .map(
            first ->
                new Bottleneck(
                    first.element(),
                    first.name(),
                    new Load(trains, trains / first.load().strain())));
  }

  private static Bottleneck fuller(Bottleneck first, Bottleneck second) {
    return second.load().strain() > first.load().strain() ? second : first;
  }
}
