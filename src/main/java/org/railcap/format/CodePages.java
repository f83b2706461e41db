package org.railcap.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells a Windows code page from the words that it gives. In the wrong one, words mix scripts,
 * cases and symbols. It answers only where one script alone fits.
 */
final class CodePages {
  private static final int MOST_WORDS = 2000;
  private static final int LONGEST_WORD = 200;
  private static final double SHARE_THAT_MUST_FIT = 0.9;
  private static final Pattern PUNCTUATION =
      Pattern.compile("[\\u00A0\\u200C-\\u200F–—‘’“”«»…°€£§·•×²µ،؛؟№]+");
  private static final String CASED = "(?=(\\p{Lu}?\\p{Ll}+)+$|[\\p{Lu}ß]+$)";
  private static final String LATIN = CASED + "(?!.*\\P{ASCII}{4})(?!\\P{ASCII}{2,}$)\\p{IsLatin}+";

  /** A script and its code pages, the commonest first. */
  private record Script(Pattern word, List<String> pages) {}

  private static final List<Script> SCRIPTS =
      List.of(
          new Script(Pattern.compile(LATIN), List.of("windows-1252", "windows-1250")),
          new Script(
              Pattern.compile("([\\p{IsArabic}ـ&&\\p{L}]\\p{M}?)+"), List.of("windows-1256")),
          new Script(
              Pattern.compile("(?=\\p{Lu}?\\p{Ll}+$|\\p{Lu}+$)\\p{IsCyrillic}+"),
              List.of("windows-1251")));

  private CodePages() {}

  static Charset guess(DataFile file, InputStream text) throws IOException {
    Set<String> words = words(text);
    List<Charset> fitting = new ArrayList<>();
    Set<List<String>> readings = new LinkedHashSet<>();
    for (Script script : SCRIPTS) {
      script.pages().stream()
          .map(Charset::forName)
          .filter(page -> fits(decoded(words, page), script))
          .findFirst()
          .filter(page -> readings.add(decoded(words, page)))
          .ifPresent(fitting::add);
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw file.refusal(
        "the text is not Unicode, and "
            + (fitting.isEmpty()
                ? "its code page cannot be told"
                : "may be " + fitting.get(0) + " or " + fitting.get(1))
            + ". Save it as UTF-8, or set the encoding input, as in windows-1256.");
  }

  /** The distinct runs of letters that have a byte beyond ASCII, with a char for each byte. */
  private static Set<String> words(InputStream text) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    InputStream in = new BufferedInputStream(text);
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    boolean foreign = false;
    int next = 0;
    while (next >= 0 && words.size() < MOST_WORDS) {
      next = in.read();
      if ((next > 0x7f || Character.isLetter(next)) && word.size() < LONGEST_WORD) {
        word.write(next);
        foreign |= next > 0x7f;
      } else {
        if (foreign) {
          words.add(word.toString(StandardCharsets.ISO_8859_1));
        }
        word.reset();
        foreign = false;
      }
    }
    return words;
  }

  private static List<String> decoded(Set<String> words, Charset page) {
    return words.stream()
        .map(word -> new String(word.getBytes(StandardCharsets.ISO_8859_1), page))
        .toList();
  }

  private static boolean fits(List<String> words, Script script) {
    long fitting =
        words.stream()
            .filter(
                word ->
                    Arrays.stream(PUNCTUATION.split(word, -1))
                        .allMatch(
                            part ->
                                part.chars().allMatch(c -> c <= 0x7f)
                                    || script.word().matcher(part).matches()))
            .count();
    return fitting >= SHARE_THAT_MUST_FIT * words.size()
        && words.stream().noneMatch(word -> word.contains("\uFFFD"));
  }
}
