package org.railcap.format;

import org.railcap.table.Numeral;

/**
 * Keeps a spreadsheet from running the text of a CSV cell as a formula, by putting an apostrophe
 * before it. {@link #remove} undoes {@link #add} for every text; signed numbers are left alone.
 */
final class FormulaGuard {
  private FormulaGuard() {}

  static String add(String text) {
    return isRisky(text) ? "'" + text : text;
  }

  static String remove(String text) {
    return text.startsWith("'") && isRisky(text) ? text.substring(1) : text;
  }

  private static boolean isRisky(String text) {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
      start++;
    }
    return start < text.length()
        && "=+-@\t\r".indexOf(text.charAt(start)) >= 0
        && Numeral.of(text.substring(start)) == Numeral.NONE;
  }
}
