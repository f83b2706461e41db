package org.railcap.format;

import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.Table;

/** Writes UTF-8 CSV with commas and decimal points, in which no cell is a formula. */
final class CsvWriter {
  /** Quotes what a reader would trim, or what a spreadsheet with other separators would split. */
  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        @Override
        public boolean quoteNonEmpty(int line, int field, String text) {
          return text.charAt(0) <= ' '
              || text.charAt(text.length() - 1) <= ' '
              || text.indexOf(';') >= 0
              || text.indexOf('\t') >= 0
              || (line == 1 && text.chars().anyMatch(c -> "|،؛".indexOf(c) >= 0));
        }
      };

  private CsvWriter() {}

  static List<String> write(Table layer, OutputStream out) throws IOException {
    List<String> notes = new ArrayList<>();
    Table table = Flat.asColumns(layer, notes);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    var csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTES)
            .build(text);
    try {
      csv.writeRecord(table.columnNames().stream().map(FormulaGuard::add).toList());
      List<Column> columns = table.columns();
      String[] cells = new String[columns.size()];
      for (int row = 0; row < table.size(); row++) {
        for (int i = 0; i < cells.length; i++) {
          Object cell = columns.get(i).get(row);
          cells[i] = cell == null ? "" : FormulaGuard.add(Cells.text(cell));
        }
        csv.writeRecord(cells);
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return notes;
  }
}
