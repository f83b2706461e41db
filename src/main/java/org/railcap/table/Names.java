package org.railcap.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** When two spellings are the same name, and which name a misspelling was probably meant as. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern MARKS =
      Pattern.compile("[\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069\\u061C\\uFEFF]");
  private static final Pattern SEPARATORS = Pattern.compile("[-_ .]");
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

  private Names() {}

  /** Text without stray spaces and invisible direction marks. */
  public static String tidy(String text) {
    boolean clean = true;
    for (int i = 0; clean && i < text.length(); i++) {
      char c = text.charAt(i);
      clean =
          c == ' '
              ? i > 0 && i < text.length() - 1 && text.charAt(i - 1) != ' '
              : c > ' ' && c < 0x7f;
    }
    return clean
        ? text
        : SPACES.matcher(MARKS.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /**
   * What spellings of one name share. It ignores letter case, stray spaces, Unicode composition,
   * the script of digits, Arabic against Persian yeh and kaf, and a half-space against a space.
   */
  public static String key(String name) {
    String text = tidy(name);
    if (!isAscii(text)) {
      text =
          Cells.digits(
              Normalizer.normalize(text, Normalizer.Form.NFKC)
                  .replace('ي', 'ی')
                  .replace('ى', 'ی')
                  .replace('ك', 'ک')
                  .replace('\u200C', ' ')
                  .replace("ـ", ""));
    }
    return text.toLowerCase(Locale.ROOT);
  }

  /** As {@link #key}, also ignoring separators: trainTypes, train-types and TRAIN_TYPES agree. */
  public static String looseKey(String name) {
    return SEPARATORS.matcher(key(name)).replaceAll("");
  }

  /** A camelCase name in kebab-case, as commands, flags and files have it. */
  public static String kebab(String camelCase) {
    return WORD_START.matcher(camelCase).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  /** A camelCase name as a label: closedMinutes is Closed minutes. */
  public static String title(String camelCase) {
    String words = kebab(camelCase).replace('-', ' ');
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** A sentence that offers the nearest known name, ending in a space; or nothing. */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known, Math.min(3, 1 + name.length() / 5))
        .map(near -> "Did you mean " + Cells.quote(near) + "? ")
        .orElse("");
  }

  /** The known name that the fewest slips of the hand, at most {@code slips}, lead to. */
  public static Optional<String> nearest(String name, Collection<String> known, int slips) {
    String wanted = looseKey(name);
    String best = null;
    int fewest = slips + 1;
    for (String candidate : known) {
      String key = looseKey(candidate);
      if (Math.abs(key.length() - wanted.length()) < fewest && key.length() < 200) {
        int distance = distance(wanted, key);
        if (distance < fewest) {
          fewest = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  /** Edits from a to b, where swapping two neighbours is one. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
