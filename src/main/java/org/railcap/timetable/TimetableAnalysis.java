package org.railcap.timetable;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.railcap.network.Network;
import org.railcap.network.Route.Step;
import org.railcap.timetable.Occupation.Direction;

/**
 * What a timetable takes of a network in a period.
 *
 * @param occupations one for each single-track section, and two for each double-track one
 */
public record TimetableAnalysis(List<Occupation> occupations, List<Conflict> conflicts) {
  private static final int SECTIONS_PER_REPORT = 50;

  /** What is rated as one: a direction of the section with this index. */
  private record Lane(int section, Direction direction) {}

  /** Where a block lies: in which section, how far along, and whether it points the same way. */
  private record Place(int section, int position, boolean aligned) {
    boolean isForward(Leg leg) {
      return leg.step().forward() == aligned;
    }
  }

  /** Rates every section, telling {@code progress} the share that is done. */
  public static TimetableAnalysis of(
      Network network, List<Train> trains, Rules rules, DoubleConsumer progress) {
    List<Section> sections = SectionCutter.cut(network, trains, rules.sectionEnds());
    Place[] places = places(sections, network.blocks().size());
    List<Conflict> conflicts =
        Conflict.among(trains, rules.signalling()).stream()
            .filter(conflict -> rules.period().includes(conflict.time()))
            .toList();
    Map<Lane, List<Conflict>> conflictsByLane =
        conflicts.stream().collect(groupingBy(conflict -> lane(conflict.secondLeg(), places)));
    Map<Lane, List<Train>> runsByLane =
        trains.stream()
            .flatMap(train -> runs(train, places).stream())
            .filter(run -> rules.period().includes(run.entry()))
            .sorted(Comparator.comparingDouble(Train::entry).thenComparing(Train::name))
            .collect(groupingBy(run -> lane(run.legs().get(0), places)));
    List<Occupation> occupations = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      if (i % SECTIONS_PER_REPORT == 0) {
        progress.accept((double) i / sections.size());
      }
      Section section = sections.get(i);
      for (Direction direction : Direction.of(section)) {
        Lane lane = new Lane(i, direction);
        List<Train> runs = runsByLane.getOrDefault(lane, List.of());
        List<Conflict> own = conflictsByLane.getOrDefault(lane, List.of());
        occupations.add(
            new Occupation(section, direction, runs, Compressor.compress(runs, rules), own, rules));
      }
    }
    return new TimetableAnalysis(occupations, conflicts);
  }

  public List<Occupation> fullestFirst() {
    return occupations.stream().sorted(Comparator.comparingDouble(o -> -o.occupied())).toList();
  }

  private static Place[] places(List<Section> sections, int blocks) {
    Place[] places = new Place[blocks];
    for (int section = 0; section < sections.size(); section++) {
      List<Step> steps = sections.get(section).route().steps();
      for (int position = 0; position < steps.size(); position++) {
        Step step = steps.get(position);
        places[step.block().index()] = new Place(section, position, step.forward());
      }
    }
    return places;
  }

  /** Cuts a train where it leaves a section, turns back, or starts another lap of a ring. */
  private static List<Train> runs(Train train, Place[] places) {
    List<Train> runs = new ArrayList<>();
    List<Leg> legs = train.legs();
    int start = 0;
    for (int end = 1; end <= legs.size(); end++) {
      if (end == legs.size() || !runsOn(legs.get(end - 1), legs.get(end), places)) {
        runs.add(train.withLegs(legs.subList(start, end)));
        start = end;
      }
    }
    return runs;
  }

  private static boolean runsOn(Leg leg, Leg next, Place[] places) {
    Place here = places[leg.block().index()];
    Place there = places[next.block().index()];
    int onward = here.position() + (here.isForward(leg) ? 1 : -1);
    return there.section() == here.section() && there.position() == onward;
  }

  private static Lane lane(Leg leg, Place[] places) {
    Place place = places[leg.block().index()];
    Direction oneWay = place.isForward(leg) ? Direction.FORWARD : Direction.BACK;
    return new Lane(place.section(), leg.block().singleTrack() ? Direction.BOTH : oneWay);
  }
}
