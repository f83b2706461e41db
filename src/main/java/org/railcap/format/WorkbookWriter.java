package org.railcap.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.railcap.fault.Refusal;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.Names;
import org.railcap.table.Table;

/** Writes an xlsx workbook with a sheet for each table. Text is stored as text, never a formula. */
final class WorkbookWriter {
  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_PER_FLUSH = 2000;
  private static final int WIDEST_COLUMN = 50;
  private static final int ROWS_MEASURED = 200;

  private WorkbookWriter() {}

  static List<String> write(Map<String, Table> tables, OutputStream out) throws IOException {
    List<String> notes = new ArrayList<>();
    Workbook book = new Workbook(out, "railcap", "1.0");
    for (Map.Entry<String, Table> entry : tables.entrySet()) {
      String name = Names.kebab(entry.getKey());
      if (entry.getValue().size() >= Worksheet.MAX_ROWS) {
        throw Refusal.badInput(name + " has more rows than a sheet holds. Write gpkg or csv.");
      }
      Table table = Flat.asColumns(entry.getValue().typed(), notes);
      table.columns().stream()
          .filter(column -> !column.all(cell -> cell.toString().length() <= LONGEST_TEXT))
          .forEach(
              c ->
                  notes.add(
                      "Cells of " + c.name() + " in " + name + " are cut at 32,767 characters."));
      sheet(book.newWorksheet(name), table);
    }
    book.finish();
    out.flush();
    return notes;
  }

  private static void sheet(Worksheet sheet, Table table) throws IOException {
    List<Column> columns = table.columns();
    sheet.freezePane(0, 1);
    for (int i = 0; i < columns.size(); i++) {
      sheet.value(0, i, columns.get(i).name());
      sheet.style(0, i).bold().set();
      sheet.width(i, width(columns.get(i), table.size()));
    }
    for (int row = 0; row < table.size(); row++) {
      for (int i = 0; i < columns.size(); i++) {
        Object cell = columns.get(i).get(row);
        if (cell instanceof Boolean flag) {
          sheet.value(row + 1, i, flag);
        } else if (cell instanceof Number number && !isTooExact(number)) {
          sheet.value(row + 1, i, number);
        } else if (cell != null) {
          String text = Cells.text(cell);
          sheet.value(row + 1, i, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
      }
      if (row % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** A spreadsheet keeps 15 digits, so a longer id must be text. */
  private static boolean isTooExact(Number number) {
    return number instanceof Long && Math.abs(number.doubleValue()) >= 1e15;
  }

  private static int width(Column column, int size) {
    int width = column.name().length();
    for (int row = 0; row < Math.min(size, ROWS_MEASURED); row++) {
      Object cell = column.get(row);
      width = Math.max(width, cell == null ? 0 : Cells.text(cell).length());
    }
    return Math.min(WIDEST_COLUMN, width + 2);
  }
}
