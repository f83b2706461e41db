package org.railcap.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A place where tracks meet or end, or a station is. Nodes that lie close together are joined. */
final class Node {
  final Coordinate point;
  final List<Link> links = new ArrayList<>(2);

  /** Set for a station, and at the end for a junction. */
  @Nullable String name;

  /** The row of the station, or -1. */
  int row = -1;

  private Node parent = this;

  Node(Coordinate point) {
    this.point = point;
  }

  /** The node that stands for all that this one is joined to. */
  Node root() {
    Node node = this;
    while (!node.parent.equals(node)) {
      node.parent = node.parent.parent;
      node = node.parent;
    }
    return node;
  }

  /** Joins two nodes. The earliest station among them stands for all, else this one. */
  void join(Node other) {
    Node mine = root();
    Node theirs = other.root();
    if (theirs.isStation() && (!mine.isStation() || theirs.row < mine.row)) {
      mine.parent = theirs;
    } else {
      theirs.parent = mine;
    }
  }

  boolean isStation() {
    return row >= 0;
  }

  String label() {
    return name == null ? "" : name;
  }
}
