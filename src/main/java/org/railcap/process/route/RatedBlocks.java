package org.railcap.process.route;

import static org.railcap.process.common.Columns.CAPACITY;
import static org.railcap.process.common.Columns.RESIDUAL;
import static org.railcap.process.common.Columns.UTILISATION;

import java.util.List;
import org.railcap.frame.LayerInput;
import org.railcap.network.Block;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Operating;
import org.railcap.process.common.Routes;
import org.railcap.route.Element;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** Blocks as BlockCapacity returns them. */
final class RatedBlocks {
  static final LayerInput INPUT =
      BlockLayer.input("Blocks as BlockCapacity returns them.")
          .reads(Routes.OF_BLOCK, CAPACITY.describedAs("Freight train pairs a day; required."))
          .reads(RESIDUAL.describedAs("Freight train pairs a day that can be added."), UTILISATION)
          .reads(Operating.FRT_PAIRS, Operating.CAP_TOTAL);

  private final BlockLayer blocks;

  RatedBlocks(BlockLayer blocks) {
    this.blocks = blocks;
    Layer layer = blocks.layer();
    if (!layer.has(CAPACITY)) {
      layer.fault(
          "there is no column capacity. Run BlockCapacity first and pass its blocks, or give"
              + " capacity in freight train pairs a day.");
    } else if (!layer.has(Operating.CAP_TOTAL)) {
      layer.warn(
          CAPACITY,
          "The blocks do not come from BlockCapacity. Their capacity is read as freight train pairs"
              + " a day.");
    }
  }

  Element element(Block block) {
    Row row = blocks.row(block);
    double capacity = row.get(CAPACITY);
    return new Element(
        Element.Sort.BLOCK,
        block.label(),
        capacity,
        row.get(RESIDUAL, capacity - row.get(Operating.FRT_PAIRS, 0.0)),
        row.get(UTILISATION, Double.NaN));
  }

  /** The freight pairs a day that can be running through all of these blocks today. */
  double pairsToday(List<Block> through) {
    return through.stream()
        .map(this::element)
        .mapToDouble(block -> Math.max(0, block.capacity() - block.residual()))
        .min()
        .orElse(0);
  }
}
