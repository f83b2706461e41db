package org.railcap.timetable;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.Route;
import org.railcap.network.Route.Step;

/**
 * Divides a network into sections, so that each block lies in exactly one. A section runs on
 * through a station where all its trains do and no others join. If the user names section ends, it
 * also runs on where trains start or end. It never mixes single and double track.
 */
final class SectionCutter {
  /** Two blocks that a train uses one after the other, the lower index first. */
  private record Joint(int one, int other) {
    static Joint of(Block a, Block b) {
      return new Joint(Math.min(a.index(), b.index()), Math.max(a.index(), b.index()));
    }
  }

  private final Network network;
  private final Set<String> ends;
  private final int[] trainsOn;
  private final Map<Joint, Integer> trainsThrough = new HashMap<>();
  private final boolean[] placed;

  private SectionCutter(Network network, List<Train> trains, Set<String> ends) {
    this.network = network;
    this.ends = ends;
    trainsOn = new int[network.blocks().size()];
    placed = new boolean[trainsOn.length];
    for (Train train : trains) {
      List<Leg> legs = train.legs();
      legs.forEach(leg -> trainsOn[leg.block().index()]++);
      for (int i = 1; i < legs.size(); i++) {
        trainsThrough.merge(
            Joint.of(legs.get(i - 1).block(), legs.get(i).block()), 1, Integer::sum);
      }
    }
  }

  /** The sections, each running the way that most of its blocks point. */
  static List<Section> cut(Network network, List<Train> trains, Set<String> ends) {
    SectionCutter cutter = new SectionCutter(network, trains, ends);
    List<Route> sections = new ArrayList<>();
    for (Block block : network.blocks()) {
      if (!cutter.placed[block.index()]) {
        sections.add(cutter.sectionThrough(block));
      }
    }
    Map<String, Long> namesakes =
        sections.stream().collect(groupingBy(SectionCutter::ends, counting()));
    return sections.stream()
        .map(route -> new Section(name(route, namesakes.getOrDefault(ends(route), 0L) > 1), route))
        .toList();
  }

  private static String ends(Route route) {
    return route.origin() + " - " + route.destination();
  }

  private static String name(Route route, boolean hasNamesake) {
    boolean withVia = hasNamesake && route.steps().size() > 1;
    return ends(route) + (withVia ? " via " + route.steps().get(0).to() : "");
  }

  private Route sectionThrough(Block block) {
    List<Step> back = walk(new Step(block, false));
    back.forEach(step -> placed[step.block().index()] = false);
    Step outermost = back.get(back.size() - 1);
    Route section = new Route(walk(new Step(outermost.block(), !outermost.forward())));
    long lead = section.steps().stream().mapToLong(step -> step.forward() ? 1 : -1).sum();
    boolean alphabetical = section.origin().compareTo(section.destination()) <= 0;
    return lead > 0 || (lead == 0 && alphabetical) ? section : section.reversed();
  }

  /** The steps from this one to the end of its section, or once round a ring. */
  private List<Step> walk(Step first) {
    List<Step> steps = new ArrayList<>();
    Optional<Step> next = Optional.of(first);
    while (next.isPresent() && !placed[next.get().block().index()]) {
      Step step = next.get();
      placed[step.block().index()] = true;
      steps.add(step);
      next = onward(step);
    }
    return steps;
  }

  private Optional<Step> onward(Step step) {
    String station = step.to();
    return network.at(station).stream()
        .filter(block -> !block.equals(step.block()) && runsOn(station, step.block(), block))
        .findFirst()
        .map(block -> new Step(block, block.from().equals(station)));
  }

  private boolean runsOn(String station, Block a, Block b) {
    if (ends.contains(station) || a.singleTrack() != b.singleTrack()) {
      return false;
    }
    int through = trainsThrough.getOrDefault(Joint.of(a, b), 0);
    boolean sameTrains = trainsOn[a.index()] == through && trainsOn[b.index()] == through;
    if (network.at(station).size() == 2) {
      return sameTrains || !ends.isEmpty();
    }
    long inUse = network.at(station).stream().filter(block -> trainsOn[block.index()] > 0).count();
    return through > 0 && (sameTrains || (!ends.isEmpty() && inUse == 2));
  }
}
