package org.railcap.format;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipOutputStream;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;
import org.railcap.table.Findings;
import org.railcap.table.Table;
import org.railcap.table.TextGeometry;
import org.railcap.testing.Rows;

/** Makes and reads small files for the tests of formats. */
final class Samples {
  private Samples() {}

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Source upload(byte[] bytes) {
    return new Source.Uploaded("upload", bytes);
  }

  /** Reads a source as a process gets it, with geometry found in its text columns. */
  static Table read(Source source, ReadOptions options) {
    Findings findings = new Findings();
    Table table = TextGeometry.extract("blocks", Sources.read(source, "blocks", options), findings);
    findings.stopOnFaults();
    return table;
  }

  static Table read(byte[] bytes) {
    return read(upload(bytes), ReadOptions.DETECT);
  }

  static Table read(String text) {
    return read(utf8(text));
  }

  static Table read(Path path) {
    return read(new Source.OnDisk(path), ReadOptions.DETECT);
  }

  static String refusal(byte[] bytes) {
    return assertThrows(Refusal.class, () -> read(bytes)).getMessage();
  }

  static String refusal(String text) {
    return refusal(utf8(text));
  }

  static List<String> column(Table table, String name) {
    return new Rows(table).texts(name);
  }

  static List<List<String>> dump(Table table) {
    return new Rows(table).dump();
  }

  static String crs(Table table) {
    return table.shapes().orElseThrow().crs().map(Object::toString).orElse("none");
  }

  static byte[] written(Format format, Table table) {
    return bytes(out -> format.write("blocks", table, out));
  }

  /** A zip of names, each followed by its text or bytes. */
  static byte[] zip(Object... entries) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      files.put(
          (String) entries[i],
          entries[i + 1] instanceof String text ? utf8(text) : (byte[]) entries[i + 1]);
    }
    return zip(files);
  }

  static byte[] zip(Map<String, byte[]> files) {
    return bytes(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              Sink.of(zip).write(file.getKey(), file.getValue());
            }
          }
        });
  }

  static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (Archive archive = Archive.open(DataFile.of(new Source.Uploaded("zip", bytes)))) {
      for (DataFile file : archive.files()) {
        files.put(file.name().substring("zip/".length()), file.head(Integer.MAX_VALUE - 8));
      }
    }
    return files;
  }

  /** Something that writes a file. */
  interface Writing {
    void to(ByteArrayOutputStream out) throws IOException;
  }

  static byte[] bytes(Writing writing) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      writing.to(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Does something while a limit has another value. */
  static <T> T under(Limit limit, long value, Supplier<T> action) {
    System.setProperty("railcap." + limit.key(), Long.toString(value));
    try {
      return action.get();
    } finally {
      System.clearProperty("railcap." + limit.key());
    }
  }
}
