package org.railcap.frame;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.railcap.format.Format;
import org.railcap.format.ReadOptions;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/**
 * Carries result tables through a server unchanged, for our own command line. Each of GeoServer's
 * formats loses something: coordinates are rounded or reprojected, columns renamed, types dropped.
 * So if the bundle is a zip that was made by {@link #bundle}, every table is returned wrapped: as
 * rows of base64 text, which no format alters.
 */
public final class ExactAnswer {
  private static final String MARKER = ".railcap-exact";
  private static final String COLUMN = "exact_b64";
  private static final int BYTES_PER_ROW = 3 << 13;

  private ExactAnswer() {}

  /** A zip that holds the tables exactly, and opens with an empty, hidden entry as its mark. */
  public static byte[] bundle(Map<String, Table> tables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(MARKER));
      for (Map.Entry<String, Table> table : tables.entrySet()) {
        zip.putNextEntry(new ZipEntry(table.getKey() + ".json"));
        Format.writeBundle(Map.ofEntries(table), zip);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static boolean isAskedBy(@Nullable Object bundle) {
    if (!(bundle instanceof Source.Uploaded upload)) {
      return false;
    }
    try (ZipInputStream zip = new ZipInputStream(upload.open())) {
      ZipEntry first = zip.getNextEntry();
      return first != null && first.getName().equals(MARKER);
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  static Results wrap(Results results) {
    Map<String, Table> wrapped = new LinkedHashMap<>();
    results.tables().forEach((name, table) -> wrapped.put(name, wrap(name, table)));
    return new Results(results.first(), wrapped, results.pictures());
  }

  private static Table wrap(String name, Table table) {
    byte[] bytes = bundle(Map.of(name, table));
    TableBuilder rows = new TableBuilder(name);
    int column = rows.addColumn(COLUMN, ColumnType.TEXT);
    for (int at = 0; at < bytes.length; at += BYTES_PER_ROW) {
      byte[] part = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + BYTES_PER_ROW));
      rows.addRow().set(column, Base64.getEncoder().encodeToString(part));
    }
    return rows.build();
  }

  /** The table that was wrapped; any other is returned as it is. */
  public static Table unwrap(String name, Table table) {
    if (!table.columnNames().equals(List.of(COLUMN))) {
      return table;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int row = 0; row < table.size(); row++) {
      packed.writeBytes(
          Base64.getDecoder().decode(String.valueOf(table.columns().get(0).get(row))));
    }
    return Sources.read(new Source.Uploaded(name, packed.toByteArray()), name, ReadOptions.DETECT);
  }
}
