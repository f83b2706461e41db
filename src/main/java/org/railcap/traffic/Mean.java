package org.railcap.traffic;

/** A running mean that passes over NaN. */
public final class Mean {
  private double sum;
  private int count;

  public void add(double value) {
    if (!Double.isNaN(value)) {
      sum += value;
      count++;
    }
  }

  void addAll(Mean other) {
    sum += other.sum;
    count += other.count;
  }

  public int count() {
    return count;
  }

  /** NaN if there is no observation. */
  public double value() {
    return sum / count;
  }
}
