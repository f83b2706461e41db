package org.railcap.table;

import java.util.regex.Pattern;

/** How a number is spelt: what it shows of its writer's decimal mark. */
public enum Numeral {
  /** Not a number. */
  NONE,
  /** A whole number, perhaps grouped by spaces: 1234 or 1 234. */
  WHOLE,
  /** The decimal mark must be a point: 12.5, 1,234.5 or 1,234,567. */
  POINT,
  /** The decimal mark must be a comma: 12,5, 1.234,5 or 1.234.567. */
  COMMA,
  /** A point that may also group thousands: 1.234. */
  POINT_OR_GROUP,
  /** A comma that may also group thousands: 1,234. */
  COMMA_OR_GROUP;

  private static final int LONGEST = 64;
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  private static Pattern spelling(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}((G\\d{3})+|([ '’]\\d{3})+))".replace("G", group);
    return Pattern.compile(
        "[-+]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
  }

  /** The spelling of text that {@link Cells#digits} has tidied. */
  public static Numeral of(String text) {
    if (isPlain(text)) {
      int point = text.indexOf('.');
      int start = text.charAt(0) == '-' ? 1 : 0;
      boolean group = point == text.length() - 4 && point - start <= 3 && text.charAt(start) != '0';
      return point < 0 ? WHOLE : group ? POINT_OR_GROUP : POINT;
    }
    if (text.length() > LONGEST) {
      return NONE;
    }
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches() && !text.endsWith(",");
    if (point && comma) {
      return text.contains(",") ? COMMA_OR_GROUP : text.contains(".") ? POINT_OR_GROUP : WHOLE;
    }
    return point ? POINT : comma ? COMMA : NONE;
  }

  /** Whether the text is ASCII digits, with at most a minus before and one point among them. */
  public static boolean isPlain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    boolean point = false;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && !point && i > start && i < text.length() - 1) {
        point = true;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > start && text.length() <= LONGEST;
  }

  /** A number without its grouping, and with a point for the given decimal mark. */
  public static String ungrouped(String text, char mark) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark) {
        plain.append('.');
      } else if (".,'’ ".indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
