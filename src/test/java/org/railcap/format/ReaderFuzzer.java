package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.upload;
import static org.railcap.format.Samples.utf8;
import static org.railcap.format.Samples.written;
import static org.railcap.format.Samples.zip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.table.Table;

/**
 * The entry point for Jazzer, and the property that the seeded tests check: any bytes are either
 * refused, or read as a table that can be written again. See docs/formats.md for the command.
 */
public final class ReaderFuzzer {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  /** Archives that hold the bytes as one of their parts, past the checksums of the zip. */
  private record Wrapper(Map<String, byte[]> parts, String part) {
    byte[] around(byte[] bytes) {
      Map<String, byte[]> all = new LinkedHashMap<>(parts);
      all.put(part, bytes);
      return zip(all);
    }
  }

  private static final List<Wrapper> WRAPPERS = wrappers();

  private ReaderFuzzer() {}

  /** Writes sound inputs into a folder, for the fuzzer to start from. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    List<byte[]> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve("seed-" + i), seeds.get(i));
    }
  }

  /** The first byte chooses a wrapper, or none. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    byte[] bytes = Arrays.copyOfRange(input, 1, input.length);
    int choice = input[0] & 7;
    Table table;
    try {
      table = read(choice < WRAPPERS.size() ? WRAPPERS.get(choice).around(bytes) : bytes);
    } catch (Refusal refused) {
      return;
    }
    // An unknown system is refused when it is used, and looking one up is slow.
    Table plain = table.withShapes(table.shapes().map(shapes -> shapes.in(Crs.WGS84)).orElse(null));
    for (Format format : List.of(Format.CSV, Format.GEOJSON, Format.GML, Format.SHAPEFILE)) {
      if (format != Format.SHAPEFILE || plain.columns().size() < 250) {
        byte[] again = written(format, plain);
        if (format == Format.GEOJSON || format == Format.GML) {
          assertThat(Sources.read(upload(again), "blocks", ReadOptions.DETECT).size())
              .isEqualTo(table.size());
        }
      }
    }
  }

  static List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < WRAPPERS.size(); i++) {
      seeds.add(choosing(i, WRAPPERS.get(i).parts().get(WRAPPERS.get(i).part())));
    }
    for (String wkt :
        List.of(
            "LINESTRING Z (1 2 3, 4 5 6)",
            "GEOMETRYCOLLECTION (MULTIPOINT (1 2), MULTIPOLYGON (((0 0, 0 1, 1 0, 0 0))))")) {
      for (Format format : Format.values()) {
        seeds.add(choosing(7, written(format, table(wkt))));
      }
    }
    seeds.add(choosing(7, "Title\nn;s\n1.234,5;Béning\n".getBytes(StandardCharsets.ISO_8859_1)));
    seeds.add(
        choosing(
            7, Samples.bytes(out -> Format.writeBundle(Map.of("a", table("POINT (1 2)")), out))));
    seeds.add(
        choosing(
            7,
            utf8(
                "{\"features\":[{\"attributes\":{\"a\":1},\"geometry\":{\"rings\":[[[0,0],[0,1],[1,0],[0,0]]]}}]}")));
    return seeds;
  }

  private static Table table(String wkt) {
    return read("name,n,km,ok,wkt\nیزد,1,2.5,true,\"" + wkt + "\"\n'=b,,-1,false,\n");
  }

  private static byte[] choosing(int choice, byte[] bytes) {
    return ByteBuffer.allocate(1 + bytes.length).put((byte) choice).put(bytes).array();
  }

  private static List<Wrapper> wrappers() {
    Table table = table("MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))");
    try {
      Map<String, byte[]> shapefile = Samples.unzip(written(Format.SHAPEFILE, table));
      Map<String, byte[]> workbook = Samples.unzip(written(Format.XLSX, table));
      return List.of(
          new Wrapper(shapefile, "blocks.shp"),
          new Wrapper(shapefile, "blocks.dbf"),
          new Wrapper(shapefile, "blocks.shx"),
          new Wrapper(workbook, SHEET),
          new Wrapper(workbook, WorkbookReader.MAIN_PART));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
