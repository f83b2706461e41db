package org.railcap.line;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The cells that some paths take. Cells may be overbooked. Each has a weight, which is the price of
 * taking it when it is full, and which a search raises where conflicts persist.
 */
final class Occupancy {
  private static final int BASE_WEIGHT = 64;

  /** The base weight of a track that is closed or held by a fixed train, which cannot give way. */
  private static final int BLOCKED_WEIGHT = 16 * BASE_WEIGHT;

  private static final int MAX_WEIGHT = 1 << 28;

  /** Fading takes this part off what a weight has above its base. */
  private static final int FADE_DIVISOR = 8;

  /** Hears of an overbooked cell. */
  interface ConflictListener {
    void conflict(int resource, int cell);
  }

  private final Grid grid;
  private final int[][] room;
  private final int[][] weight;
  private final int[][] price;

  /** Includes every overbooked cell. */
  private final CellSet conflicts;

  /** The cells whose weight is above its base. */
  private final CellSet raised;

  private int excess;

  Occupancy(Grid grid) {
    this.grid = grid;
    room = Arrays.stream(grid.room).map(int[]::clone).toArray(int[][]::new);
    weight = new int[room.length][grid.cells];
    price = new int[room.length][grid.cells];
    conflicts = new CellSet(grid);
    raised = new CellSet(grid);
    for (int resource = 0; resource < room.length; resource++) {
      for (int cell = 0; cell < grid.cells; cell++) {
        setWeight(resource, cell, baseWeight(resource, cell));
      }
    }
  }

  /** The sum over all cells of the trains too many; 0 for a sound timetable. */
  int excess() {
    return excess;
  }

  void add(Path path) {
    book(path, true);
  }

  void remove(Path path) {
    book(path, false);
  }

  private void book(Path path, boolean take) {
    Flow flow = path.flow;
    for (int k = 0; k <= flow.legs; k++) {
      int arrival = path.arrival(k);
      int departure = path.departure(k);
      book(grid.sidings(flow.point(k)), arrival, departure, take);
      book(grid.yard(flow.point(k)), arrival, departure + 1, take);
      if (k < flow.legs) {
        book(flow.track[k], departure, departure + flow.run[k] + grid.headway, take);
      }
    }
  }

  private void book(int resource, int from, int to, boolean take) {
    int[] rooms = room[resource];
    int[] prices = price[resource];
    int[] weights = weight[resource];
    for (int step = from; step < to; step++) {
      int cell = grid.cell(step);
      int left = take ? --rooms[cell] : rooms[cell]++;
      prices[cell] = rooms[cell] > 0 ? 0 : weights[cell];
      if (left < 0) {
        excess += take ? 1 : -1;
        conflicts.add(resource, cell);
      }
    }
  }

  /** Copies the prices of {@code count} steps of a resource. */
  void prices(int resource, int from, int count, int[] into) {
    for (int done = 0; done < count; ) {
      int cell = grid.cell(from + done);
      int length = Math.min(count - done, grid.cells - cell);
      System.arraycopy(price[resource], cell, into, done, length);
      done += length;
    }
  }

  /** Raises the weight of every overbooked cell, and reports the first of each run of them. */
  void penalise(IntUnaryOperator raise, ConflictListener listener) {
    conflicts.sift(
        (resource, cell) -> {
          int[] rooms = room[resource];
          if (rooms[cell] >= 0) {
            return false;
          }
          setWeight(resource, cell, Math.min(MAX_WEIGHT, raise.applyAsInt(weight[resource][cell])));
          raised.add(resource, cell);
          if (cell == 0 || rooms[cell - 1] != rooms[cell]) {
            listener.conflict(resource, cell);
          }
          return true;
        });
  }

  /** Moves all weights a little back towards their base. */
  void fadeWeights() {
    raised.sift(
        (resource, cell) -> {
          int above = weight[resource][cell] - baseWeight(resource, cell);
          int fall = above / FADE_DIVISOR + 1;
          setWeight(resource, cell, weight[resource][cell] - fall);
          return above > fall;
        });
  }

  private int baseWeight(int resource, int cell) {
    return resource < grid.tracks && grid.room[resource][cell] == 0 ? BLOCKED_WEIGHT : BASE_WEIGHT;
  }

  private void setWeight(int resource, int cell, int value) {
    weight[resource][cell] = value;
    price[resource][cell] = room[resource][cell] > 0 ? 0 : value;
  }
}
