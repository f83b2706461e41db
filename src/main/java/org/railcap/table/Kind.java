package org.railcap.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A kind of value that a column or an input takes: how it is read, checked, written and described.
 *
 * @param <T> the Java type of the value
 * @param type the type of its cells in an output
 * @param description what a value must be, such as {@code a number above 0}
 * @param range the bounds of a number
 * @param choices the allowed words, if there is a list
 * @param reader reads a filled cell, or throws {@link BadValue}
 * @param writer turns a value into a cell
 * @param standIn what a faulty cell reads as, so that reading can go on and find more faults
 */
public record Kind<T>(
    ColumnType type,
    String description,
    Range range,
    List<String> choices,
    BiFunction<Object, Spellings, T> reader,
    Function<T, Object> writer,
    T standIn) {

  /** Closed bounds, infinite where there are none. */
  public record Range(double min, double max) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private static final Pattern LIST_SEPARATOR = Pattern.compile("\\|");
  private static final double LARGEST = 1e15;

  /** Free text. */
  public static final Kind<String> TEXT = custom("text", cell -> Cells.text(cell).strip(), "");

  public static final Kind<String> STATION = name("station");
  public static final Kind<List<String>> STATIONS = listOf(STATION);
  public static final Kind<Double> NUMBER =
      decimal("a number", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  public static final Kind<Double> POSITIVE =
      decimal("a number above 0", 0, Double.POSITIVE_INFINITY, true);
  public static final Kind<Double> NON_NEGATIVE = atLeast(0);
  public static final Kind<Double> SHARE = between(0, 1);

  /** A whole number, 0 or more. */
  public static final Kind<Integer> COUNT = whole(0);

  public static final Kind<Boolean> FLAG =
      new Kind<>(
          ColumnType.BOOLEAN,
          "true or false",
          Range.ANY,
          List.of(),
          (cell, spellings) -> Cells.flag(cell),
          value -> value,
          false);

  /** A clock time, read as seconds after midnight. */
  public static final Kind<Integer> CLOCK =
      textual(
          "a clock time, HH:MM or HH:MM:SS", (cell, s) -> Cells.clock(cell), Cells::clockText, 0);

  /**
   * A name that joins rows. Within a run, all spellings of a name of one sort (see {@link
   * Names#key}) read as the first one met, so plain string equality joins them.
   */
  public static Kind<String> name(String sort) {
    return textual(
        "a " + sort + " name",
        (cell, spellings) -> spellings.of(sort, Cells.text(cell)),
        v -> v,
        "");
  }

  /** Values separated by a vertical bar. */
  public static <T> Kind<List<T>> listOf(Kind<T> item) {
    return textual(
        "a list separated by |, each " + item.description(),
        (cell, spellings) -> {
          List<T> values = new ArrayList<>();
          for (String part : LIST_SEPARATOR.split(Cells.text(cell), -1)) {
            if (!Cells.isBlank(part)) {
              values.add(item.reader().apply(part, spellings));
            }
          }
          return List.copyOf(values);
        },
        values -> String.join("|", values.stream().map(item.writer()).map(Cells::text).toList()),
        List.of());
  }

  public static Kind<Double> atLeast(double min) {
    return decimal(
        "a number, " + Cells.text(min) + " or more", min, Double.POSITIVE_INFINITY, false);
  }

  public static Kind<Double> between(double min, double max) {
    return decimal("a number from " + Cells.text(min) + " to " + Cells.text(max), min, max, false);
  }

  public static Kind<Integer> whole(int min) {
    return whole(min, Integer.MAX_VALUE);
  }

  public static Kind<Integer> whole(int min, int max) {
    boolean open = max == Integer.MAX_VALUE;
    String description =
        "a whole number" + (open ? ", " + min + " or more" : " from " + min + " to " + max);
    return new Kind<>(
        ColumnType.INTEGER,
        description,
        new Range(min, open ? Double.POSITIVE_INFINITY : max),
        List.of(),
        (cell, spellings) -> {
          double value = Cells.number(cell);
          require(value == Math.rint(value) && value >= min && value <= max, cell, description);
          return (int) value;
        },
        value -> value,
        Math.max(min, Math.min(1, max)));
  }

  /** One of some words, in any case and with any separators. */
  public static Kind<String> choice(List<String> words) {
    return choice(words, word -> word);
  }

  /** A constant of an enum, written in lower case with hyphens: ALL_STOP is all-stop. */
  public static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
    return choice(
        Arrays.asList(type.getEnumConstants()),
        value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** One of some values, each written as its word. */
  public static <T> Kind<T> choice(List<T> values, Function<T, String> word) {
    List<String> words = values.stream().map(word).toList();
    List<String> keys = words.stream().map(Names::looseKey).toList();
    String description = "one of " + String.join(", ", words);
    return new Kind<>(
        ColumnType.TEXT,
        description,
        Range.ANY,
        words,
        (cell, spellings) -> {
          int index = keys.indexOf(Names.looseKey(Cells.text(cell)));
          require(index >= 0, cell, description);
          return values.get(index);
        },
        word::apply,
        values.get(0));
  }

  /**
   * A value written as text, whose {@code reader} throws {@link BadValue} on what it cannot read.
   */
  public static <T> Kind<T> custom(String description, Function<Object, T> reader, T standIn) {
    return textual(description, (cell, spellings) -> reader.apply(cell), Object::toString, standIn);
  }

  private static <T> Kind<T> textual(
      String description,
      BiFunction<Object, Spellings, T> reader,
      Function<T, Object> writer,
      T standIn) {
    return new Kind<>(ColumnType.TEXT, description, Range.ANY, List.of(), reader, writer, standIn);
  }

  private static Kind<Double> decimal(
      String description, double min, double max, boolean aboveMin) {
    return new Kind<>(
        ColumnType.DECIMAL,
        description,
        new Range(min, max),
        List.of(),
        (cell, spellings) -> {
          double value = Cells.number(cell);
          require((aboveMin ? value > min : value >= min) && value <= max, cell, description);
          require(Math.abs(value) <= LARGEST, cell, "a number of at most 15 digits");
          return value;
        },
        Kind::rounded,
        Math.max(min, Math.min(1, max)));
  }

  /** A computed number as outputs have it: to six decimals, which hides floating-point noise. */
  public static double rounded(double value) {
    return Math.abs(value) < 1e9 ? Math.rint(value * 1e6) / 1e6 + 0.0 : value;
  }

  private static void require(boolean allowed, Object cell, String description) {
    if (!allowed) {
      throw new BadValue(Cells.quote(cell) + " is not allowed", "Give " + description);
    }
  }
}
