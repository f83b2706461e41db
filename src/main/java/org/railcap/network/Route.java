package org.railcap.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A run over one or more blocks, each starting where the one before ends. */
public record Route(List<Step> steps) {
  /** A block, run from its {@code from} station if {@code forward}, else towards it. */
  public record Step(Block block, boolean forward) {
    public String from() {
      return forward ? block.from() : block.to();
    }

    public String to() {
      return forward ? block.to() : block.from();
    }
  }

  public Route {
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("A route needs a block");
    }
    steps = List.copyOf(steps);
  }

  /** The route that leaves {@code origin} over these blocks, in this order. */
  public static Route from(String origin, List<Block> blocks) {
    List<Step> steps = new ArrayList<>();
    String at = origin;
    for (Block block : blocks) {
      steps.add(new Step(block, block.from().equals(at)));
      at = block.other(at);
    }
    return new Route(steps);
  }

  public String origin() {
    return steps.get(0).from();
  }

  public String destination() {
    return steps.get(steps.size() - 1).to();
  }

  public List<Block> blocks() {
    return steps.stream().map(Step::block).toList();
  }

  /** The stations in order, both ends included. */
  public List<String> stations() {
    List<String> stations = new ArrayList<>(List.of(origin()));
    steps.forEach(step -> stations.add(step.to()));
    return stations;
  }

  /** NaN if a block has no length. */
  public double lengthKm() {
    return steps.stream().mapToDouble(step -> step.block().lengthKm()).sum();
  }

  public Route reversed() {
    List<Block> blocks = new ArrayList<>(blocks());
    Collections.reverse(blocks);
    return from(destination(), blocks);
  }
}
