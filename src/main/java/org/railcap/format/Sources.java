package org.railcap.format;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railcap.fault.Refusal;
import org.railcap.table.ColumnType;
import org.railcap.table.Names;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/** Reads users' files: plain UTF-8 CSV, and folders of it. */
public final class Sources {
  private Sources() {}

  /** Reads the file given for the layer of that name. */
  public static Table read(Source source, String layer, ReadOptions options) {
    TableBuilder table = new TableBuilder(layer);
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .ofCsvRecord(new InputStreamReader(source.open(), StandardCharsets.UTF_8))) {
      boolean header = true;
      for (CsvRecord record : csv) {
        if (header) {
          record.getFields().forEach(name -> table.addColumn(name, ColumnType.UNTYPED));
          header = false;
          continue;
        }
        table.addRow().line((int) record.getStartingLineNumber());
        for (int i = 0; i < record.getFieldCount(); i++) {
          table.set(i, record.getField(i).isEmpty() ? null : record.getField(i));
        }
      }
    } catch (IOException e) {
      throw Refusal.badInput(source.name() + " cannot be read. Check its path.");
    }
    return table.build();
  }

  /** Opens a file or folder that holds several layers. */
  public static Bundle open(Source source, ReadOptions options) {
    List<Path> files;
    try (Stream<Path> listed = Files.list(Path.of(source.name()))) {
      files = listed.filter(f -> f.toString().matches(".*\\.(csv|txt)")).sorted().toList();
    } catch (IOException e) {
      throw Refusal.badInput(source.name() + " cannot be read. Check its path.");
    }
    return new Bundle() {
      @Override
      public List<String> names() {
        return files.stream().map(Sources::stem).toList();
      }

      @Override
      public Optional<Table> find(String name) {
        return files.stream()
            .filter(file -> Names.looseKey(stem(file)).equals(Names.looseKey(name)))
            .findFirst()
            .map(file -> read(new Source.OnDisk(file), name, options));
      }

      @Override
      public void close() {}
    };
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }
}
