package org.railcap.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Reduces links to blocks, until nothing changes: links side by side become the tracks of one,
 * links end to end become one, and track that leads to no station is set aside.
 */
final class Simplifier {
  private static final int SAMPLES = 20;

  /** No two tracks lie this close, so such lines are one track drawn twice. */
  private static final double SAME_TRACK_METRES = 1.5;

  private final double sideBySideMetres;
  private final double insideNodeMetres;
  private final List<Problem> problems;
  private final Set<Node> nodes = new LinkedHashSet<>();
  private int parallels;

  Simplifier(double toleranceMetres, List<Problem> problems) {
    this.sideBySideMetres = 2 * toleranceMetres;
    this.insideNodeMetres = StationPlacer.SAME_STATION_METRES + 2 * toleranceMetres;
    this.problems = problems;
  }

  void add(Link link) {
    if (!link.from.equals(link.to)) {
      link.attach();
      nodes.add(link.from);
      nodes.add(link.to);
    } else if (isLoop(link)) {
      problems.add(
          link.problem(
              Problem.Type.LOOP,
              link.from.label(),
              "The track returns to where it starts, so it is no block. Add a station on it."));
    }
  }

  /** Whether a link from a node to itself goes round, and is not just track inside the node. */
  private boolean isLoop(Link link) {
    double gap = Plane.metres(link.line.getCoordinateN(0), link.line.getEndPoint().getCoordinate());
    return link.metres()
        > (gap <= sideBySideMetres ? Math.PI * sideBySideMetres : insideNodeMetres);
  }

  /** The nodes that are left, in a repeatable order. */
  List<Node> simplify() {
    // Lines drawn twice go first, or each copy would add a track to a line beside them.
    boolean changed = true;
    while (changed) {
      changed = sweep(node -> mergeWithin(node, Math.min(SAME_TRACK_METRES, sideBySideMetres)));
    }
    // Dead ends go last, so that each is reported whole.
    do {
      changed =
          sweep(node -> mergeWithin(node, sideBySideMetres))
              || sweep(this::mergeEndToEnd)
              || sweep(this::dropDeadEnd);
    } while (changed);
    return List.copyOf(nodes);
  }

  int parallels() {
    return parallels;
  }

  private boolean sweep(Predicate<Node> step) {
    boolean changed = false;
    for (Node node : List.copyOf(nodes)) {
      changed |= step.test(node);
    }
    nodes.removeIf(node -> node.links.isEmpty());
    return changed;
  }

  private boolean mergeWithin(Node node, double metres) {
    for (int i = 0; i < node.links.size(); i++) {
      for (int j = 0; j < i; j++) {
        Link one = node.links.get(j);
        Link other = node.links.get(i);
        if (one.other(node).equals(other.other(node)) && merge(one, other, metres)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean merge(Link one, Link other, double metres) {
    double apart = Math.max(furthest(one, other), furthest(other, one));
    if (apart > metres) {
      return false;
    }
    one.detach();
    other.detach();
    Link wider = other.tracks() > one.tracks() ? other : one;
    if (apart > SAME_TRACK_METRES) {
      wider = wider.widened(Math.min(one.tracks(), other.tracks()));
      parallels++;
    }
    wider.attach();
    return true;
  }

  /** How far the inner part of a link strays from another. */
  private static double furthest(Link link, Link other) {
    LengthIndexedLine along = new LengthIndexedLine(link.line);
    IndexedFacetDistance target = new IndexedFacetDistance(other.line);
    double furthest = 0;
    for (int i = 1; i < SAMPLES; i++) {
      Coordinate point = along.extractPoint(along.getEndIndex() * i / SAMPLES);
      furthest =
          Math.max(
              furthest, target.distance(Plane.FACTORY.createPoint(point)) / Plane.scale(point));
    }
    return furthest;
  }

  private boolean mergeEndToEnd(Node node) {
    if (!isPassedThrough(node)) {
      return false;
    }
    List<Link> links = new ArrayList<>();
    Node start = walk(node, node.links.get(0), links);
    if (!start.equals(node)) {
      Collections.reverse(links);
      walk(node, node.links.get(1), links);
    }
    links.forEach(Link::detach);
    add(Link.chain(start, links));
    return true;
  }

  /** Follows links to the next station, fork or end, or round to the start, and returns it. */
  private static Node walk(Node from, Link first, List<Link> links) {
    Link link = first;
    Node at = link.other(from);
    links.add(link);
    while (isPassedThrough(at) && !at.equals(from)) {
      link = at.links.get(at.links.get(0).equals(link) ? 1 : 0);
      links.add(link);
      at = link.other(at);
    }
    return at;
  }

  private static boolean isPassedThrough(Node node) {
    return !node.isStation() && node.links.size() == 2;
  }

  private boolean dropDeadEnd(Node node) {
    if (node.isStation() || node.links.size() != 1) {
      return false;
    }
    Link link = node.links.get(0);
    link.detach();
    problems.add(
        link.problem(
            Problem.Type.DEAD_END,
            link.other(node).label(),
            "The track ends without a station, so it is in no block. If it should go on, close the"
                + " gap or raise tolerance."));
    return true;
  }
}
