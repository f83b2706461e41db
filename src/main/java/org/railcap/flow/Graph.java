package org.railcap.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.railcap.flow.FlowProblem.Link;

/** Links indexed by station, with the shortest-path search that the flow algorithms share. */
final class Graph {
  static final double BARRED = Double.POSITIVE_INFINITY;

  /** What it costs to leave a station over a link: not negative, or {@link #BARRED}. */
  interface Cost {
    double leaving(int station, int link);
  }

  /** For each station its distance from a source, and the link by which it is reached. */
  record Tree(double[] distance, int[] via) {
    boolean reaches(int station) {
      return distance[station] < BARRED;
    }
  }

  private final Link[] links;
  private final int[][] linksAt;

  /** The two ends of each link, combined so that either one gives the other. */
  private final int[] ends;

  private final double[] km;
  private final int[] capacity;

  Graph(int stations, List<Link> links) {
    this.links = links.toArray(Link[]::new);
    ends = links.stream().mapToInt(link -> link.from() ^ link.to()).toArray();
    km = links.stream().mapToDouble(Link::km).toArray();
    capacity = links.stream().mapToInt(Link::capacity).toArray();
    int[] degree = new int[stations];
    for (Link link : links) {
      degree[link.from()]++;
      degree[link.to()]++;
    }
    linksAt = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      linksAt[link.from()][--degree[link.from()]] = i;
      linksAt[link.to()][--degree[link.to()]] = i;
    }
  }

  int stationCount() {
    return linksAt.length;
  }

  int linkCount() {
    return links.length;
  }

  Link link(int index) {
    return links[index];
  }

  int otherEnd(int station, int link) {
    return ends[link] ^ station;
  }

  int[] linksAt(int station) {
    return linksAt[station];
  }

  int capacity(int link) {
    return capacity[link];
  }

  double km(int link) {
    return km[link];
  }

  double km(List<Integer> path) {
    return path.stream().mapToDouble(link -> km[link]).sum();
  }

  /** Kilometres from a station to every other, whatever the capacities. */
  double[] kmFrom(int source) {
    return tree(source, -1, (station, link) -> km[link]).distance();
  }

  /** Dijkstra's search. Distances are final only up to that of the target, if there is one. */
  Tree tree(int source, int target, Cost cost) {
    double[] distance = new double[stationCount()];
    int[] via = new int[stationCount()];
    Arrays.fill(distance, BARRED);
    distance[source] = 0;
    StationQueue queue = new StationQueue();
    queue.add(source, 0);
    while (!queue.isEmpty() && queue.nearest() != target) {
      int station = queue.nearest();
      boolean outdated = queue.nearestDistance() > distance[station];
      queue.removeNearest();
      if (outdated) {
        continue;
      }
      for (int link : linksAt[station]) {
        int next = otherEnd(station, link);
        if (distance[next] <= distance[station]) {
          continue;
        }
        double reached = distance[station] + cost.leaving(station, link);
        if (reached < distance[next]) {
          distance[next] = reached;
          via[next] = link;
          queue.add(next, reached);
        }
      }
    }
    return new Tree(distance, via);
  }

  /** The links from a tree's source to a station that it reaches. */
  List<Integer> path(Tree tree, int source, int target) {
    List<Integer> path = new ArrayList<>();
    for (int at = target; at != source; at = otherEnd(at, tree.via()[at])) {
      path.add(tree.via()[at]);
    }
    Collections.reverse(path);
    return path;
  }
}
