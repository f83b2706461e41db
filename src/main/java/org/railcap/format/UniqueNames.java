package org.railcap.format;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out column names that differ from each other and are no longer than a format allows. */
final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final boolean ignoreCase;
  private final int mostBytes;

  private UniqueNames(boolean ignoreCase, int mostBytes) {
    this.ignoreCase = ignoreCase;
    this.mostBytes = mostBytes;
  }

  /** Names of any length, which may differ in letter case alone. */
  static UniqueNames exact() {
    return new UniqueNames(false, Integer.MAX_VALUE);
  }

  /** Names of at most so many bytes of UTF-8, which differ in more than letter case. */
  static UniqueNames upTo(int bytes) {
    return new UniqueNames(true, bytes);
  }

  /** Takes a name as it is, if it fits and is free. */
  boolean take(String name) {
    return cut(name, mostBytes).equals(name)
        && taken.add(ignoreCase ? name.toLowerCase(Locale.ROOT) : name);
  }

  /** The wanted name if it fits and is free; else one that is cut or numbered. */
  String claim(String wanted) {
    String name = cut(wanted, mostBytes);
    for (int n = 2; !take(name); n++) {
      String suffix = "_" + n;
      name = cut(wanted, mostBytes - suffix.length()) + suffix;
    }
    return name;
  }

  /** The longest start of a text that has at most so many bytes of UTF-8. */
  static String cut(String text, int bytes) {
    byte[] all = text.getBytes(StandardCharsets.UTF_8);
    if (all.length <= bytes) {
      return text;
    }
    int end = bytes;
    while ((all[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(all, 0, end, StandardCharsets.UTF_8);
  }
}
