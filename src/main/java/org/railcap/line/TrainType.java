package org.railcap.line;

/**
 * A kind of train, running between two points of a line.
 *
 * @param minShare the least fraction of all added trains that must be of this type
 * @param oneWay whether it runs from origin to destination only
 */
public record TrainType(String name, int origin, int destination, double minShare, boolean oneWay) {
  private static final double ROUNDING = 1e-9;

  /** The fewest trains of this type among {@code total}. */
  public int leastOf(int total) {
    return (int) Math.ceil(minShare * total - ROUNDING);
  }

  /** Whether the type runs over a block. */
  public boolean uses(int block) {
    return block >= Math.min(origin, destination) && block < Math.max(origin, destination);
  }
}
