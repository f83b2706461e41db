package org.railcap.format;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.railcap.bench.Benchmark;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;
import org.railcap.table.Table;

/** Reading and writing large synthetic files, and refusing those over a limit. */
public final class FormatBenchmark implements Benchmark {
  private static final int BLOCKS = 200_000;

  @Override
  public String title() {
    return "File formats";
  }

  @Override
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("1,000,000 CSV records read", "under 5 s", 512, FormatBenchmark::records));
    for (Format format : List.of(Format.CSV, Format.GEOJSON, Format.GEOPACKAGE, Format.SHAPEFILE)) {
      String name = "200,000 blocks read and written, " + format.name().toLowerCase(Locale.ROOT);
      cases.add(new Case(name, "about 4 s", 1024, () -> blocks(format)));
    }
    cases.add(new Case("CSV over maxRows", "refused quickly", 512, () -> refused(tooManyRows())));
    cases.add(new Case("Zip over maxUnpackedBytes", "refused quickly", 512, () -> refused(bomb())));
    return cases;
  }

  private static Callable<String> records() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("train,date,type,station,arrive,depart,tonnes\n");
    for (int i = 0; i < 1_000_000; i++) {
      String time = (10 + random.nextInt(14)) + ":" + (10 + random.nextInt(50));
      csv.append("T" + i / 20 + ",2026-01-" + (10 + i / 50_000) + ",freight,Station " + i % 500);
      csv.append("," + time + "," + time + "," + random.nextInt(30_000) / 10.0 + "\n");
    }
    byte[] bytes = Samples.utf8(csv.toString());
    return () -> rows(Samples.read(bytes));
  }

  private static Callable<String> blocks(Format format) {
    Random random = new Random(1);
    StringBuilder csv =
        new StringBuilder("route,from_stn,to_stn,length_km,tracks,run_fwd,run_back,epsilon,wkt\n");
    for (int i = 0; i < BLOCKS; i++) {
      csv.append("R" + i / 20 + ",S" + i + ",S" + (i + 1) + "," + (5 + random.nextInt(20)) + ",1,");
      csv.append(random.nextInt(100, 400) / 10.0 + "," + random.nextInt(100, 400) / 10.0 + ",1.5,");
      csv.append("\"LINESTRING (" + point(random) + ", " + point(random) + ")\"\n");
    }
    Table table = Samples.read(csv.toString());
    byte[] file =
        Samples.written(format, table.withShapes(table.shapes().orElseThrow().in(Crs.WGS84)));
    return () -> {
      Table read = Samples.read(file);
      format.write("blocks", read, OutputStream.nullOutputStream());
      return rows(read);
    };
  }

  private static String point(Random random) {
    return random.nextInt(45_000_000, 60_000_000) / 1e6
        + " "
        + random.nextInt(26_000_000, 38_000_000) / 1e6;
  }

  private static String rows(Table table) {
    return String.format(Locale.ROOT, "%,d rows", table.size());
  }

  private static byte[] tooManyRows() {
    return Samples.utf8("a,b,c\n" + "1,2,3\n".repeat((int) Limit.ROWS.value() + 100));
  }

  private static byte[] bomb() {
    byte[] megabyte = new byte[1 << 20];
    Arrays.fill(megabyte, (byte) 'a');
    return Samples.bytes(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("blocks.csv"));
            for (long size = 0; size <= Limit.UNPACKED_BYTES.value(); size += megabyte.length) {
              zip.write(megabyte);
            }
          }
        });
  }

  private static Callable<String> refused(byte[] file) {
    return () -> {
      Refusal refusal = assertThrows(Refusal.class, () -> Samples.read(file));
      return refusal.reason() == Refusal.Reason.OVER_LIMIT ? "refused" : refusal.getMessage();
    };
  }
}
