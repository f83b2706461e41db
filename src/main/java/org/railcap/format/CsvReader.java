package org.railcap.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;
import org.railcap.table.Column;
import org.railcap.table.Table;
import org.railcap.table.TextGeometry;

/** Reads delimited text, finding its encoding, separator and header. All cells stay text. */
final class CsvReader {
  private static final String SEPARATORS = ",;\t،؛";
  private static final int SAMPLE = 1 << 16;
  private static final Pattern HINT = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[\\r\\n]");

  /** How well a separator fits: the lines as wide as the header, and that width. */
  private record Fit(char separator, long lines, int width) {}

  private CsvReader() {}

  static Table read(DataFile file, String layer, ReadOptions options) throws IOException {
    Encoding encoding = Encoding.of(file, options);
    String sample = sample(file, encoding);
    Matcher hint = HINT.matcher(sample);
    boolean hinted = hint.lookingAt();
    char separator = hinted ? hint.group(1).charAt(0) : separator(file, sample);
    checkRows(file, encoding, separator);
    try (Reader in = encoding.open(file)) {
      CsvRecords records = new CsvRecords(file, in, separator);
      if (hinted) {
        records.next();
      }
      Table table = encoding.noted(Grid.read(file, layer, records, true));
      if (options.decimalMark().isEmpty() && (separator == ';' || separator == ',')) {
        Decimals.requireClearPoints(file, table, separator == ';');
      }
      Optional<Crs> crs = Prj.beside(file);
      return crs.isPresent() ? withCrs(table, crs.get()) : table;
    }
  }

  private static String sample(DataFile file, Encoding encoding) throws IOException {
    return new String(file.head(SAMPLE), encoding.charset()).replace("\uFEFF", "");
  }

  private static char separator(DataFile file, String sample) throws IOException {
    // A bar also separates lists within cells, so it counts only where the first line has one.
    boolean barred = sample.lines().limit(1).anyMatch(line -> line.contains("|"));
    List<Fit> fits = new ArrayList<>();
    for (char separator : (barred ? SEPARATORS + "|" : SEPARATORS).toCharArray()) {
      fits.add(fit(separator, opening(file, sample, separator)));
    }
    return fits.stream()
        .filter(fit -> fit.width() > 1)
        .max(Comparator.comparingLong(Fit::lines).thenComparingInt(Fit::width))
        .map(Fit::separator)
        .orElse(',');
  }

  private static List<Grid.Line> opening(DataFile file, String sample, char separator)
      throws IOException {
    CsvRecords records = new CsvRecords(file, new StringReader(sample), separator);
    List<Grid.Line> lines = new ArrayList<>();
    try {
      for (Grid.Line line = records.nextFilled();
          line != null && lines.size() < Grid.OPENING;
          line = records.nextFilled()) {
        lines.add(line);
      }
      return lines;
    } catch (Refusal e) {
      // The sample may end within a cell. A true fault is met again when the file is read.
      return lines;
    }
  }

  private static Fit fit(char separator, List<Grid.Line> opening) {
    if (opening.isEmpty()) {
      return new Fit(separator, 0, 0);
    }
    int header = Grid.headerIndex(opening);
    int width = opening.get(header).cells().size();
    long alike = opening.stream().skip(header).filter(line -> line.cells().size() == width).count();
    return new Fit(separator, alike, width);
  }

  /** Refuses too many rows before any is held in memory. */
  private static void checkRows(DataFile file, Encoding encoding, char separator)
      throws IOException {
    long most = Limit.ROWS.value() + Grid.OPENING;
    if (lineEnds(file) <= most) {
      return;
    }
    try (Reader in = encoding.open(file)) {
      CsvRecords records = new CsvRecords(file, in, separator);
      for (long rows = 0; records.nextFilled() != null; rows++) {
        if (rows > most) {
          throw Limit.ROWS.exceeded("rows in " + file.name());
        }
      }
    }
  }

  private static long lineEnds(DataFile file) throws IOException {
    long feeds = 0;
    long returns = 0;
    byte[] buffer = new byte[SAMPLE];
    try (InputStream in = file.open()) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        for (int i = 0; i < read; i++) {
          feeds += buffer[i] == '\n' ? 1 : 0;
          returns += buffer[i] == '\r' ? 1 : 0;
        }
      }
    }
    return Math.max(feeds, returns);
  }

  /** Passes the system of a .prj file on to whatever finds the geometry in the columns. */
  private static Table withCrs(Table table, Crs crs) {
    if (table.column(TextGeometry.CRS_COLUMN).isPresent() || crs.equals(Crs.WGS84)) {
      return table;
    }
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(Flat.crsColumn(table, crs));
    return table.withColumns(columns);
  }
}
