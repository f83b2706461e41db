package org.railcap.process.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railcap.frame.LayerInput;
import org.railcap.scenario.Prices;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Row;

/** Reads the table of unit costs. */
final class CostReader {
  private static final Pattern LOOP = Pattern.compile("loop(\\d{1,3})sidings?");
  private static final Field<String> ITEM =
      new Field<>(
          "item",
          Kind.custom("the name of an item", CostReader::item, ""),
          "What is priced: loop_1_siding, loop_2_sidings and so on, or "
              + String.join(", ", Prices.ITEMS)
              + ".");
  private static final Field<Double> UNIT_COST =
      new Field<>("unit_cost", Kind.NON_NEGATIVE, "The cost of one, in any one currency.");

  private CostReader() {}

  static LayerInput input(boolean required) {
    return new LayerInput("costs", "Unit costs.", required, List.of(ITEM, UNIT_COST), List.of());
  }

  static Prices read(Layer costs) {
    Map<String, Double> unitCosts = new HashMap<>();
    costs.index(ITEM).forEach((item, row) -> unitCosts.put(item, row.get(UNIT_COST)));
    List<String> known = new ArrayList<>(Prices.ITEMS);
    known.add(Prices.loopItem(1));
    for (Row row : costs.rows()) {
      String item = row.get(ITEM);
      if (!known.contains(item) && !LOOP.matcher(Names.looseKey(item)).matches()) {
        String suggestion = Names.suggestion(item, known);
        row.warn(ITEM, ("The item " + item + " is not known, nor used. " + suggestion).strip());
      }
    }
    return new Prices(unitCosts);
  }

  /** The usual spelling of an item. */
  private static String item(Object cell) {
    String key = Names.looseKey(Cells.text(cell));
    Matcher loop = LOOP.matcher(key);
    return loop.matches()
        ? Prices.loopItem(Integer.parseInt(loop.group(1)))
        : Prices.ITEMS.stream()
            .filter(item -> Names.looseKey(item).equals(key))
            .findFirst()
            .orElse(Cells.text(cell).strip());
  }
}
