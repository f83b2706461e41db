package org.railcap.format;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;
import org.railcap.table.Cells;
import org.railcap.table.Table;

/**
 * Reads the sheets of an xlsx workbook. A formula reads as its saved result; times, dates and
 * zero-padded ids read as the text that the sheet shows.
 */
final class WorkbookReader {
  static final String MAIN_PART = "xl/workbook.xml";

  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");
  private static final Pattern PADDED = Pattern.compile("0{2,15}");

  /** How a number is shown. */
  private enum Style {
    NUMBER,
    PADDED,
    TIME,
    DATE
  }

  private final DataFile file;
  private final LocalDateTime epoch;
  private final Map<String, Style> styles = new HashMap<>();

  private WorkbookReader(DataFile file, boolean from1904) {
    this.epoch =
        from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    this.file = file;
  }

  /** Takes over the archive. */
  static Members open(DataFile file, Archive archive) throws IOException {
    try {
      for (DataFile part : archive.files()) {
        vet(part);
      }
      ReadableWorkbook book =
          new ReadableWorkbook(archive.path().toFile(), new ReadingOptions(true, true));
      WorkbookReader reader = new WorkbookReader(file, book.isDate1904());
      List<Members.Member> sheets =
          book.getSheets()
              .map(
                  s ->
                      Members.member(
                          file, String.valueOf(s.getName()), layer -> reader.read(s, layer)))
              .toList();
      return new Members(
          file.name(),
          sheets,
          () -> {
            try (archive) {
              book.close();
            }
          });
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e instanceof Refusal refusal ? refusal : file.damaged();
    }
  }

  /** The library unpacks and parses without limits, so each part is first held to ours. */
  private static void vet(DataFile part) throws IOException {
    boolean xml = List.of("xml", "rels").contains(part.extension());
    long deepest = Limit.NESTING.value();
    long depth = 0;
    int before = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = part.open()) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        for (int i = 0; xml && i < read; before = buffer[i++]) {
          if (before == '<' && buffer[i] != '?' && buffer[i] != '!') {
            depth += buffer[i] == '/' ? -1 : 1;
          } else if (before == '/' && buffer[i] == '>') {
            depth = Math.max(0, depth - 1);
          }
          XmlElement.checkLevels(deepest - depth + 1);
        }
      }
    }
  }

  private Table read(Sheet sheet, String layer) throws IOException {
    try (Stream<Row> stream = sheet.openStream()) {
      Iterator<Row> rows = stream.iterator();
      return Grid.read(file, layer, () -> rows.hasNext() ? line(rows.next()) : null, false);
    } catch (RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : file.damaged();
    }
  }

  private Grid.Line line(Row row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < row.getCellCount(); i++) {
      cells.add(row.getOptionalCell(i).map(this::value).orElse(null));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1) == null) {
      cells.remove(cells.size() - 1);
    }
    return new Grid.Line(row.getRowNum(), cells);
  }

  private @Nullable Object value(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(cell, number.doubleValue());
    }
    if (value == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return "a formula with no saved result";
    }
    if (cell.getType() == CellType.ERROR) {
      return String.valueOf(cell.getRawValue());
    }
    return "".equals(value) ? null : value;
  }

  private Object number(Cell cell, double value) {
    String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    Style style = styles.computeIfAbsent(format, WorkbookReader::style);
    if (style == Style.TIME && value >= 0 && value < 41) {
      return Cells.clockText((int) Math.round(value * SECONDS_PER_DAY));
    }
    if ((style == Style.DATE || style == Style.TIME) && value >= 0 && value <= LAST_DAY) {
      return date(value);
    }
    if (style == Style.PADDED && whole && value >= 0) {
      return String.format(Locale.ROOT, "%0" + format.length() + "d", (long) value);
    }
    return whole ? (Object) (long) value : (Object) value;
  }

  private String date(double days) {
    LocalDateTime time = epoch.plusSeconds(Math.round(days * SECONDS_PER_DAY));
    return days == Math.rint(days)
        ? time.toLocalDate().toString()
        : time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  private static Style style(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("y") || codes.contains("d")) {
      return Style.DATE;
    }
    if (codes.contains("h") || codes.contains("ss")) {
      return Style.TIME;
    }
    return PADDED.matcher(format).matches() ? Style.PADDED : Style.NUMBER;
  }
}
