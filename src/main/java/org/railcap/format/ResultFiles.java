package org.railcap.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.railcap.table.Cells;
import org.railcap.table.Names;
import org.railcap.table.Table;

/** Writes all outputs of a run into a folder, as CSV and SVG. */
public final class ResultFiles {
  private ResultFiles() {}

  public static void write(Results results, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, Table> output : results.tables().entrySet()) {
      Table table = output.getValue();
      try (CsvWriter csv =
          CsvWriter.builder().build(folder.resolve(Names.kebab(output.getKey()) + ".csv"))) {
        List<String> header = new ArrayList<>(table.columnNames());
        table.shapes().ifPresent(shapes -> header.add("wkt"));
        csv.writeRecord(header);
        for (int i = 0; i < table.size(); i++) {
          int row = i;
          List<String> cells = new ArrayList<>();
          table
              .columns()
              .forEach(c -> cells.add(Cells.text(Objects.requireNonNullElse(c.get(row), ""))));
          table.shapes().ifPresent(shapes -> cells.add(Objects.toString(shapes.get(row), "")));
          csv.writeRecord(cells);
        }
      }
    }
    for (Map.Entry<String, String> picture : results.pictures().entrySet()) {
      Files.writeString(folder.resolve(Names.kebab(picture.getKey()) + ".svg"), picture.getValue());
    }
  }
}
