package org.railcap.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.Table;

/** Writes the dBASE table of a shapefile in UTF-8, with each field as wide as its cells need. */
final class DbfWriter {
  private static final int LONGEST_NAME = 10;
  private static final int WIDEST = 254;
  private static final int MOST_FIELDS = 255;
  private static final int MOST_DECIMALS = 15;
  private static final int END_OF_FILE = 0x1a;

  private record Field(Column column, char type, int width, int decimals) {}

  private final List<Field> fields = new ArrayList<>();

  /** Lays the fields out, adding to {@code notes} what has to be cut. */
  DbfWriter(String layer, Table table, List<String> notes) {
    Table named =
        Flat.renamed(
            Flat.withIdColumn(table).typed(),
            UniqueNames.upTo(LONGEST_NAME),
            name -> name.replaceAll("[\\s\\p{Cntrl}]", "_"),
            notes);
    if (named.columns().size() > MOST_FIELDS) {
      throw Refusal.badInput(layer + " has more than the 255 columns of a shapefile. Use gpkg.");
    }
    named.columns().forEach(column -> fields.add(field(column, table.size(), notes)));
  }

  private static Field field(Column column, int size, List<String> notes) {
    int width = 1;
    int decimals = 0;
    int whole = 1;
    for (int row = 0; row < size; row++) {
      String text = text(column.get(row));
      int point = text.indexOf('.');
      width = Math.max(width, text.getBytes(UTF_8).length);
      whole = Math.max(whole, point < 0 ? text.length() : point);
      decimals = Math.max(decimals, point < 0 ? 1 : text.length() - point - 1);
    }
    if (width > WIDEST) {
      notes.add("Text in the column " + column.name() + " is cut at 254 bytes.");
      return new Field(column, 'C', WIDEST, 0);
    }
    int declared = Math.min(Math.max(1, decimals), MOST_DECIMALS);
    return switch (column.type()) {
      case INTEGER -> new Field(column, 'N', Math.max(9, width), 0);
      case DECIMAL ->
          new Field(column, 'N', Math.min(WIDEST, Math.max(width, whole + 1 + declared)), declared);
      case BOOLEAN -> new Field(column, 'L', 1, 0);
      case TEXT, UNTYPED -> new Field(column, 'C', width, 0);
    };
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Boolean flag) {
      return flag ? "T" : "F";
    }
    return cell == null ? "" : Cells.text(cell);
  }

  void write(int[] rows, OutputStream out) throws IOException {
    byte[] record = new byte[1 + fields.stream().mapToInt(Field::width).sum()];
    out.write(header(rows.length, record.length));
    for (int row : rows) {
      Arrays.fill(record, (byte) ' ');
      int offset = 1;
      for (Field field : fields) {
        String text = text(field.column().get(row));
        boolean isText = field.type() == 'C';
        byte[] bytes = (isText ? UniqueNames.cut(text, field.width()) : text).getBytes(UTF_8);
        int padding = isText ? 0 : field.width() - bytes.length;
        System.arraycopy(bytes, 0, record, offset + padding, bytes.length);
        offset += field.width();
      }
      out.write(record);
    }
    out.write(END_OF_FILE);
  }

  private byte[] header(int records, int recordLength) {
    int length = DbfReader.BLOCK * (1 + fields.size()) + 1;
    ByteBuffer header = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    header.put((byte) 3).put((byte) (today.getYear() - 1900));
    header.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    header.putInt(records).putShort((short) length).putShort((short) recordLength);
    int at = DbfReader.BLOCK;
    for (Field field : fields) {
      header.put(at, field.column().name().getBytes(UTF_8)).put(at + 11, (byte) field.type());
      header.put(at + 16, (byte) field.width()).put(at + 17, (byte) field.decimals());
      at += DbfReader.BLOCK;
    }
    return header.put(at, (byte) DbfReader.END_OF_FIELDS).array();
  }
}
