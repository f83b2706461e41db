package org.railcap.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads single cells as people write them, and writes them plainly. */
public final class Cells {
  private static final Pattern PERSIAN_SLASH = Pattern.compile("-?[۰-۹٠-٩]+/[۰-۹٠-٩]+");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1");
  private static final Set<String> NO = Set.of("false", "no", "n", "f", "0");

  private Cells() {}

  public static boolean isBlank(@Nullable Object cell) {
    return cell == null || (cell instanceof String text && Names.tidy(text).isEmpty());
  }

  /** A cell as text: numbers have no exponent and no needless decimals. */
  public static String text(Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      String shortest = number.toString();
      if (shortest.indexOf('E') >= 0) {
        return new BigDecimal(shortest).stripTrailingZeros().toPlainString();
      }
      return shortest.endsWith(".0") ? Long.toString(number.longValue()) : shortest;
    }
    return cell.toString();
  }

  /** A cell fit to quote in a message: short, and with nothing that steers a terminal. */
  public static String quote(Object cell) {
    String text = Names.tidy(text(cell)).replaceAll("\\p{Cc}", "?");
    return text.length() > 60 ? text.substring(0, 57) + "..." : text;
  }

  /** Any Java value as one of the types that cells have. Numbers that are not finite are text. */
  public static @Nullable Object of(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Integer) {
      return value;
    }
    if (value instanceof Long || value instanceof Short || value instanceof Byte) {
      return whole(((Number) value).longValue());
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? value : value.toString();
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      // By way of text, so that the float 0.1 stays 0.1; what a double cannot hold stays text.
      BigDecimal exact = new BigDecimal(number.toString());
      boolean fits = exact.scale() > 0 || exact.stripTrailingZeros().precision() <= 15;
      return fits ? (Object) exact.doubleValue() : exact.toPlainString();
    }
    return value.toString();
  }

  static Object whole(long value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  /**
   * Reads a number in any script's digits. A lone point is a decimal point; a comma must be
   * unmistakably a decimal mark or a thousands separator. Persian digits may have a slash for one.
   */
  public static double number(Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    String written = cell.toString();
    if (Numeral.isPlain(written)) {
      return Double.parseDouble(written);
    }
    boolean slash = PERSIAN_SLASH.matcher(Names.tidy(written)).matches();
    String text = digits(slash ? written.replace('/', '.') : written);
    Numeral spelling = Numeral.of(text);
    if (spelling == Numeral.COMMA_OR_GROUP) {
      throw new BadValue(
          quote(cell) + " may have a decimal or a thousands comma",
          "Write it without the comma, or set decimalMark to comma or point");
    }
    if (spelling != Numeral.NONE) {
      double value =
          Double.parseDouble(Numeral.ungrouped(text, spelling == Numeral.COMMA ? ',' : '.'));
      if (Double.isFinite(value)) {
        return value;
      }
    }
    throw new BadValue(quote(cell) + " is not a number", "Write digits only, as in 12.5");
  }

  public static boolean flag(Object cell) {
    String word = digits(text(cell)).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new BadValue(quote(cell) + " is neither true nor false", "Write true or false");
    }
    return YES.contains(word);
  }

  /** Reads HH:MM or HH:MM:SS, which may pass 24:00, as seconds after midnight. */
  public static int clock(Object cell) {
    Matcher time = CLOCK.matcher(digits(text(cell)));
    if (!time.matches()) {
      throw new BadValue(quote(cell) + " is not a clock time", "Write HH:MM or HH:MM:SS");
    }
    return Integer.parseInt(time.group(1)) * 3600
        + Integer.parseInt(time.group(2)) * 60
        + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
  }

  /** Seconds after midnight as HH:MM:SS. */
  public static String clockText(int seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** Tidied text with ASCII digits, and ASCII for the Arabic separators and the minus sign. */
  public static String digits(String text) {
    String tidy = Names.tidy(text);
    if (Names.isAscii(tidy)) {
      return tidy;
    }
    StringBuilder out = new StringBuilder(tidy.length());
    for (int i = 0; i < tidy.length(); i++) {
      char c = tidy.charAt(i);
      switch (c) {
        case '٫', '．' -> out.append('.');
        case '٬' -> {}
        case '،' -> out.append(',');
        case '−' -> out.append('-');
        default -> out.append(Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c);
      }
    }
    return out.toString();
  }
}
