package org.railcap.format;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.limits.Limit;
import org.railcap.table.ColumnType;
import org.railcap.table.Numeral;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/** Reads the dBASE table of a shapefile, without its deleted records. */
final class DbfReader {
  /** The bytes of the header, and of the description of each field. */
  static final int BLOCK = 32;

  static final int END_OF_FIELDS = 0x0d;

  /** The language bytes that name one code page. The usual 0x57 means any of Windows. */
  private static final Map<Integer, String> LANGUAGES =
      Map.of(
          0x01, "437", 0x02, "850", 0x64, "852", 0x65, "866", 0x7e, "1256", 0xc8, "1250", 0xc9,
          "1251", 0xca, "1254", 0xcb, "1253");

  /** The geometry of each record in turn. */
  interface Shapes {
    @Nullable Geometry next() throws IOException;
  }

  private record Field(String name, char type, int offset, int length, int decimals) {
    ColumnType columnType() {
      return switch (type) {
        case 'N', 'F' -> decimals == 0 && type == 'N' ? ColumnType.INTEGER : ColumnType.DECIMAL;
        case 'L' -> ColumnType.BOOLEAN;
        default -> ColumnType.TEXT;
      };
    }
  }

  private final DataFile file;
  private final int records;
  private final int headerLength;
  private final int recordLength;
  private final Encoding encoding;

  DbfReader(DataFile file, ReadOptions options) throws IOException {
    this.file = file;
    ByteBuffer header = ByteBuffer.wrap(file.head(BLOCK)).order(ByteOrder.LITTLE_ENDIAN);
    if (header.limit() < BLOCK) {
      throw file.damaged();
    }
    records = header.getInt(4);
    headerLength = Short.toUnsignedInt(header.getShort(8));
    recordLength = Short.toUnsignedInt(header.getShort(10));
    Limit.ROWS.check(Integer.toUnsignedLong(records), "rows in " + file.name());
    if (headerLength < BLOCK || recordLength == 0) {
      throw file.damaged();
    }
    encoding = encoding(options, Byte.toUnsignedInt(header.get(29)));
  }

  /** The user goes before the .cpg, and that before the language byte. */
  private Encoding encoding(ReadOptions options, int language) throws IOException {
    Optional<DataFile> cpg = file.sibling("cpg");
    Optional<Charset> stated =
        codePage(
            cpg.isPresent()
                ? new String(cpg.get().head(BLOCK), StandardCharsets.UTF_8)
                : LANGUAGES.getOrDefault(language, ""));
    return Encoding.of(file, this::openRecords, options.encoding().or(() -> stated));
  }

  private static Optional<Charset> codePage(String text) {
    String name = text.toUpperCase(Locale.ROOT).replaceAll("ANSI|OEM|[^-\\w]", "");
    String number = name.replaceFirst("^8859-?", "ISO-8859-").replace("65001", "UTF-8");
    String full = number.matches("\\d+") ? "CP" + number : number;
    return full.matches("[A-Z].*") && Charset.isSupported(full)
        ? Optional.of(Charset.forName(full))
        : Optional.empty();
  }

  private InputStream openRecords() throws IOException {
    InputStream in = new BufferedInputStream(file.open(), 1 << 16);
    in.readNBytes(headerLength);
    return in;
  }

  Table read(TableBuilder table, Shapes shapes) throws IOException {
    List<Field> fields = fields();
    fields.forEach(field -> table.addColumn(field.name(), field.columnType()));
    byte[] record = new byte[recordLength];
    try (DataInputStream in = new DataInputStream(openRecords())) {
      for (int index = 0; index < records; index++) {
        in.readFully(record);
        Geometry geometry = shapes.next();
        if (record[0] != '*') {
          table.addRow().geometry(geometry);
          for (int i = 0; i < fields.size(); i++) {
            table.set(i, value(fields.get(i), record));
          }
        }
      }
      in.transferTo(OutputStream.nullOutputStream());
    }
    return encoding.noted(table.build());
  }

  private List<Field> fields() throws IOException {
    byte[] header = file.head(headerLength);
    UniqueNames names = UniqueNames.exact();
    List<Field> fields = new ArrayList<>();
    int offset = 1;
    for (int at = BLOCK; at + BLOCK <= header.length && header[at] != END_OF_FIELDS; at += BLOCK) {
      String name = new String(header, at, 11, encoding.charset()).split("\0", 2)[0].strip();
      char type = (char) header[at + 11];
      if ("CNFLD".indexOf(type) < 0) {
        throw file.refusal(
            "the column " + name + " is of a type that shapefiles do not have. Remove it.");
      }
      int length = Byte.toUnsignedInt(header[at + 16]);
      fields.add(new Field(names.claim(name), type, offset, length, header[at + 17]));
      offset += length;
    }
    if (offset > recordLength) {
      throw file.damaged();
    }
    return fields;
  }

  private @Nullable Object value(Field field, byte[] record) {
    int end = field.offset() + field.length();
    while (end > field.offset() && (record[end - 1] == ' ' || record[end - 1] == 0)) {
      end--;
    }
    String text = new String(record, field.offset(), end - field.offset(), encoding.charset());
    if (text.isEmpty()) {
      return null;
    }
    return switch (field.type()) {
      case 'N', 'F' -> number(text.strip());
      case 'L' -> "?".equals(text) ? null : "TtYy".contains(text);
      case 'D' -> text.matches("0+") ? null : text.replaceFirst("^(\\d{4})(\\d\\d)", "$1-$2-");
      default -> text;
    };
  }

  /** Stars stand for a blank. What is not a number stays text, for its reader to refuse. */
  private static @Nullable Object number(String text) {
    if (text.startsWith("*")) {
      return null;
    }
    if (Numeral.isPlain(text) && text.indexOf('.') < 0) {
      return text.length() < 19 ? (Object) Long.parseLong(text) : new BigDecimal(text);
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return text;
    }
  }
}
