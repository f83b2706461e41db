package org.railcap.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. */
enum Content {
  ZIP,
  SQLITE,
  SHP,
  DBF,
  JSON,
  XML,
  TEXT;

  private static final int HEAD = 4096;
  private static final Pattern JSON_START =
      Pattern.compile("\\s*(//.*\\s+){0,20}+(\\{\\s*[\"}]|\\[\\s*[{\\[\\]])");
  private static final Pattern XML_START = Pattern.compile("\\s*<[?!\\p{L}]");
  private static final Pattern DBF_START =
      Pattern.compile("(?s)[\\x03\\x04\\x30\\x83\\x8b].[\\x00-\\x0c][\\x00-\\x1f].{8}\\x00\\x00");

  static Content of(DataFile file) throws IOException {
    Path path = file.path();
    if (path != null && Files.exists(path) && !Files.isRegularFile(path)) {
      throw file.refusal("this is not a plain file. Save the data in one.");
    }
    byte[] head = file.head(HEAD);
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    if (bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6")) {
      return ZIP;
    }
    if (bytes.startsWith("SQLite format 3\0")) {
      return SQLITE;
    }
    if (bytes.startsWith("\0\0\47\n")) {
      return SHP;
    }
    if (DBF_START.matcher(bytes).lookingAt()) {
      return DBF;
    }
    if (bytes.startsWith("ÐÏ\21à")) {
      throw file.refusal(
          "this is an old or protected Office file. Save it as a plain xlsx or CSV.");
    }
    String text =
        new String(head, Encoding.marked(head).orElse(StandardCharsets.UTF_8))
            .replace("\uFEFF", "");
    if (text.chars().filter(c -> c < '\t').count() > 2 + text.length() / 25) {
      throw file.refusal(
          "the format is not known. Give CSV, GeoJSON, GML, a GeoPackage, a shapefile or xlsx.");
    }
    if (JSON_START.matcher(text).lookingAt()) {
      return JSON;
    }
    return XML_START.matcher(text).lookingAt() ? XML : TEXT;
  }
}
