package org.railcap.flow;

import java.util.Arrays;

/**
 * Stations by distance, nearest first. It is a binary heap on plain arrays, because the searches
 * spend most of their time here. A station may be in it more than once.
 */
final class StationQueue {
  private int[] stations = new int[64];
  private double[] distances = new double[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  int nearest() {
    return stations[0];
  }

  double nearestDistance() {
    return distances[0];
  }

  void add(int station, double distance) {
    if (size == stations.length) {
      stations = Arrays.copyOf(stations, 2 * size);
      distances = Arrays.copyOf(distances, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && distances[(hole - 1) / 2] > distance) {
      hole = fill(hole, (hole - 1) / 2);
    }
    stations[hole] = station;
    distances[hole] = distance;
  }

  void removeNearest() {
    int last = --size;
    int hole = 0;
    while (2 * hole + 1 < size) {
      int child = 2 * hole + 1;
      if (child + 1 < size && distances[child + 1] < distances[child]) {
        child++;
      }
      if (distances[child] >= distances[last]) {
        break;
      }
      hole = fill(hole, child);
    }
    fill(hole, last);
  }

  /** Moves an entry into a hole, and returns the hole that it leaves. */
  private int fill(int hole, int from) {
    stations[hole] = stations[from];
    distances[hole] = distances[from];
    return from;
  }
}
