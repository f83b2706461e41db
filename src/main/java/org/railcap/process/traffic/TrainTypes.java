package org.railcap.process.traffic;

import static org.railcap.process.common.Columns.TYPE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.Param;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Names;
import org.railcap.table.Row;
import org.railcap.traffic.Category;

/**
 * Tells the category of a train type. One that neither the user nor a plain word gives is a fault.
 */
final class TrainTypes {
  private static final Map<Category, List<String>> WORDS =
      Map.of(
          Category.PASSENGER,
          List.of("passenger", "pax", "intercity", "regional", "suburban", "commuter", "مسافری"),
          Category.FREIGHT,
          List.of("freight", "frt", "goods", "cargo", "باری"),
          Category.SERVICE,
          List.of("service", "svc", "maintenance", "works", "departmental", "خدماتی", "عملیاتی"));

  static final Field<Category> CATEGORY =
      new Field<>("category", Kind.choice(Category.class), "What the type counts as.");
  static final Param<List<String>> PASSENGER = input(Category.PASSENGER);
  static final Param<List<String>> FREIGHT = input(Category.FREIGHT);
  static final Param<List<String>> SERVICE = input(Category.SERVICE);
  static final Param<Category> UNTYPED =
      Param.optional("defaultType", CATEGORY.kind(), "What a run with no type counts as.");

  private final Map<String, Category> byKey = new HashMap<>();
  private final Map<String, Category> met = new HashMap<>();

  TrainTypes(Call call) {
    WORDS.forEach((category, words) -> words.forEach(word -> byKey.put(Names.key(word), category)));
    call.find(UNTYPED).ifPresent(category -> byKey.put("", category));
    Set<String> stated = new HashSet<>();
    for (Category category : Category.values()) {
      Param<List<String>> input = List.of(PASSENGER, FREIGHT, SERVICE).get(category.ordinal());
      for (String type : call.find(input).orElse(List.of())) {
        Category other = byKey.put(Names.key(type), category);
        if (!stated.add(Names.key(type)) && other != category) {
          call.fault(input, Cells.quote(type) + " is in two lists of types. Keep it in one.");
        }
      }
    }
  }

  /** Notes a type that a train has in this row; the first row with an unknown one gets a fault. */
  void meet(String type, Row row) {
    met.computeIfAbsent(
        type,
        name -> {
          Optional<Category> category = Optional.ofNullable(byKey.get(Names.key(name)));
          if (category.isEmpty()) {
            row.fault(TYPE, unknown(name));
          }
          return category.orElse(Category.SERVICE);
        });
  }

  /** The category of a type that was met. */
  Category of(String type) {
    return Objects.requireNonNull(met.get(type));
  }

  /** Whether any train is of this category. */
  boolean any(Category category) {
    return met.containsValue(category);
  }

  private static String unknown(String type) {
    return type.isEmpty()
        ? "the train has no type. Give it one, or set defaultType to passenger, freight or service."
        : "the type "
            + Cells.quote(type)
            + " is unknown. List it in passengerTypes, freightTypes or serviceTypes, with | between"
            + " types.";
  }

  private static Param<List<String>> input(Category category) {
    String word = category.name().toLowerCase(Locale.ROOT);
    return Param.optional(
        word + "Types",
        Kind.listOf(Kind.TEXT),
        "Types that count as "
            + word
            + " trains, besides "
            + String.join(", ", WORDS.getOrDefault(category, List.of()))
            + ".");
  }
}
