package org.railcap.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railcap.limits.Limit;

/**
 * Splits text into records as RFC 4180 does, and also allows spaces around cells and quotes. Unlike
 * the common parsers it refuses a quote that is never closed, which would swallow the rows below.
 */
final class CsvRecords implements Grid.Lines {
  private static final int END = -1;
  private static final int LONGEST_CELL = 1 << 24;

  private final DataFile file;
  private final Reader in;
  private final char separator;
  private final long mostCells = Limit.COLUMNS.value();
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int filled;
  private int line = 1;

  CsvRecords(DataFile file, Reader in, char separator) {
    this.file = file;
    this.in = in;
    this.separator = separator;
  }

  @Override
  public Grid.@Nullable Line next() throws IOException {
    if (peek() == END) {
      return null;
    }
    int start = line;
    List<@Nullable Object> cells = new ArrayList<>();
    int after;
    do {
      String text = nextCell();
      if (cells.size() < mostCells) {
        cells.add(text.isEmpty() ? null : FormulaGuard.remove(text));
      } else if (!text.isEmpty()) {
        throw Limit.COLUMNS.exceeded("columns in " + file.name());
      }
      after = take();
    } while (after == separator);
    if (after == '\r' && peek() == '\n') {
      take();
    }
    return new Grid.Line(start, cells);
  }

  private String nextCell() throws IOException {
    cell.setLength(0);
    while (peek() == ' ') {
      position++;
    }
    boolean quoted = peek() == '"';
    int start = line;
    if (quoted) {
      readQuoted();
    }
    int kept = cell.length();
    readUnquoted();
    int end = cell.length();
    while (end > kept && cell.charAt(end - 1) <= ' ') {
      end--;
    }
    if (quoted && end > kept && line > start) {
      throw unclosed(start);
    }
    return cell.substring(0, end);
  }

  private void readQuoted() throws IOException {
    int start = line;
    take();
    for (int c = take(); c != '"' || peek() == '"'; c = take()) {
      if (c == END || cell.length() > LONGEST_CELL) {
        throw unclosed(start);
      }
      cell.append((char) (c == '"' ? take() : c));
    }
  }

  private void readUnquoted() throws IOException {
    while (peek() != END && !endsCell(buffer[position])) {
      int start = position;
      while (position < filled && !endsCell(buffer[position])) {
        position++;
      }
      cell.append(buffer, start, position - start);
      if (cell.length() > LONGEST_CELL) {
        throw file.refusal(line, "a cell has more than 16 million characters. Shorten it.");
      }
    }
  }

  private boolean endsCell(char c) {
    return c == separator || c == '\n' || c == '\r';
  }

  private RuntimeException unclosed(int start) {
    return file.refusal(
        start, "a quotation mark opens a cell that never ends. Close or remove it.");
  }

  private int peek() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return filled == 0 ? END : buffer[position];
  }

  private int take() throws IOException {
    int c = peek();
    if (c != END) {
      position++;
    }
    if (c == '\n' || (c == '\r' && peek() != '\n')) {
      line++;
    }
    return c;
  }
}
