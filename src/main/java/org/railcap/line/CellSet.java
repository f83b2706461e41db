package org.railcap.line;

import java.util.Arrays;

/** A few cells of a large grid, quick to add to and to go through. */
final class CellSet {
  /** Looks at a cell and tells whether it stays in the set. */
  interface Visitor {
    boolean keep(int resource, int cell);
  }

  private final int cells;
  private final boolean[] contained;
  private int[] members = new int[64];
  private int size;

  CellSet(Grid grid) {
    cells = grid.cells;
    contained = new boolean[grid.room.length * cells];
  }

  void add(int resource, int cell) {
    int member = resource * cells + cell;
    if (!contained[member]) {
      contained[member] = true;
      if (size == members.length) {
        members = Arrays.copyOf(members, 2 * size);
      }
      members[size++] = member;
    }
  }

  void sift(Visitor visitor) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int member = members[i];
      if (visitor.keep(member / cells, member % cells)) {
        members[kept++] = member;
      } else {
        contained[member] = false;
      }
    }
    size = kept;
  }
}
