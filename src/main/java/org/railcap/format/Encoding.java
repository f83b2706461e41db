package org.railcap.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import org.railcap.table.Table;

/**
 * The encoding of a text. Unicode shows itself and always wins; then comes the user's word, and
 * last a code page in which the text reads as words. No byte is ever replaced or skipped.
 *
 * @param guessed whether the user should be told
 */
record Encoding(Charset charset, boolean guessed) {
  /** The encoding of a whole file. */
  static Encoding of(DataFile file, ReadOptions options) throws IOException {
    Optional<Charset> marked = marked(file.head(4));
    if (marked.isEmpty()) {
      return of(file, file.opener(), options.encoding());
    }
    if (!decodes(file.opener(), marked.get())) {
      throw file.refusal(
          "the file starts as "
              + marked.get()
              + " but has text in another encoding. Save it again.");
    }
    return new Encoding(marked.get(), false);
  }

  /** The encoding of some text of a file, which has no byte-order mark. */
  static Encoding of(DataFile file, DataFile.Opener text, Optional<Charset> stated)
      throws IOException {
    if (decodes(text, UTF_8)) {
      return new Encoding(UTF_8, false);
    }
    if (stated.isEmpty()) {
      try (InputStream in = text.open()) {
        return new Encoding(CodePages.guess(file, in), true);
      }
    }
    if (!decodes(text, stated.get())) {
      throw file.refusal(
          "the text is not "
              + stated.get()
              + ", as is stated. Give the right one in the encoding input.");
    }
    return new Encoding(stated.get(), false);
  }

  /** The encoding that a byte-order mark shows, or the zero bytes of ASCII in UTF-16. */
  static Optional<Charset> marked(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (hex.startsWith("efbbbf")) {
      return Optional.of(UTF_8);
    }
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.matches("fffe.*|([0-7][^0]00|[2-7]000){2}")) {
      return Optional.of(UTF_16LE);
    }
    return hex.matches("feff.*|(00[0-7][^0]|00[2-7]0){2}")
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  private static boolean decodes(DataFile.Opener text, Charset charset) throws IOException {
    try (Reader in = new InputStreamReader(text.open(), charset.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The text of a file, without its byte-order mark. */
  Reader open(DataFile file) throws IOException {
    PushbackReader in = new PushbackReader(new InputStreamReader(file.open(), charset));
    int first = in.read();
    if (first >= 0 && first != '\uFEFF') {
      in.unread(first);
    }
    return in;
  }

  /** The table, with a note if its encoding was guessed. */
  Table noted(Table table) {
    return guessed
        ? table.withNote(
            "The text is not Unicode and was read as "
                + charset
                + ". If names look wrong, set the encoding input.")
        : table;
  }
}
