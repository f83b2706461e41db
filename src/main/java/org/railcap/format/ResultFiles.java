package org.railcap.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import org.railcap.format.Layout.Kind;
import org.railcap.table.Names;
import org.railcap.table.Table;

/**
 * Results as files: a folder, a zip, one file of all tables, or one file of the first output.
 * Pictures go into a folder or zip, and beside any other file.
 */
public final class ResultFiles implements Target {
  private final String name;
  private final Layout layout;
  private final Outputs outputs;

  private ResultFiles(String name, Layout layout, Outputs outputs) {
    this.name = name;
    this.layout = layout;
    this.outputs = outputs;
  }

  /** Replaces one file in one step, so that a full disk or a killed run leaves the earlier one. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    try (Staging staging = new Staging(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      Files.write(staging.draft(file.getFileName().toString()), bytes);
      staging.commit();
    }
  }

  /**
   * Plans the files, refusing a place that cannot be written or where writing would destroy
   * something else.
   *
   * @param inputs the files that the run may read
   */
  public static Target at(String out, Optional<Format> format, Outputs outputs, List<Path> inputs) {
    ResultFiles target = new ResultFiles(out, Layout.of(out, format), outputs);
    new OutputCheck(out, target.layout, outputs).run(target.fileNames(), inputs);
    return target;
  }

  @Override
  public String name() {
    return name;
  }

  /** Every file of the folder that writing may replace or remove. */
  private List<String> fileNames() {
    Stream<String> own =
        switch (layout.kind()) {
          case FOLDER -> outputs.tables().stream().map(Names::kebab).flatMap(this::fileNames);
          case ONE_TABLE ->
              layout.format() == Format.SHAPEFILE
                  ? fileNames(layout.stem())
                  : Stream.of(layout.fileName());
          case ZIP, ALL_TABLES, PICTURE -> Stream.of(layout.fileName());
        };
    return Stream.concat(own, picturesBeside().stream().map(this::pictureName)).toList();
  }

  private Stream<String> fileNames(String stem) {
    return layout.format() == Format.SHAPEFILE
        ? ShapefileWriter.fileNames(stem)
        : Stream.of(stem + "." + layout.format().extension());
  }

  private List<String> picturesBeside() {
    return layout.kind() == Kind.ZIP || layout.kind() == Kind.PICTURE
        ? List.of()
        : outputs.pictures();
  }

  private String pictureName(String picture) {
    boolean inside = layout.kind() == Kind.FOLDER || layout.kind() == Kind.ZIP;
    return (inside ? "" : layout.stem() + "-") + Names.kebab(picture) + ".svg";
  }

  @Override
  public List<String> write(Results results) throws IOException {
    try (Staging staging = new Staging(layout.folder())) {
      writePictures(picturesBeside(), results, staging);
      List<String> notes =
          new ArrayList<>(
              switch (layout.kind()) {
                case FOLDER -> writeEach(results, staging);
                case ZIP -> writeZip(results, staging);
                case ALL_TABLES -> writeAll(results.tables(), staging);
                case ONE_TABLE -> writeFirst(results, staging);
                case PICTURE -> writePicture(results, staging);
              });
      if (layout.format() == Format.SHAPEFILE) {
        staging.retire(fileNames());
      }
      staging.commit();
      if (layout.kind() != Kind.FOLDER) {
        picturesBeside().forEach(p -> notes.add("The " + p + " is beside it: " + pictureName(p)));
      }
      return notes;
    }
  }

  private List<String> writeEach(Results results, Sink sink) throws IOException {
    List<String> notes = new ArrayList<>();
    for (Map.Entry<String, Table> output : results.tables().entrySet()) {
      String stem = Names.kebab(output.getKey());
      String file = stem + "." + layout.format().extension();
      writeTable(stem, file, output.getValue(), sink)
          .forEach(note -> notes.add(stem + ": " + note));
    }
    return notes;
  }

  private List<String> writeTable(String layer, String file, Table table, Sink sink)
      throws IOException {
    if (layout.format() == Format.SHAPEFILE) {
      return ShapefileWriter.write(file.replaceFirst("\\.[^.]*$", ""), table, sink);
    }
    try (OutputStream out = sink.create(file)) {
      return layout.format().write(layer, table, out);
    }
  }

  private List<String> writeZip(Results results, Sink sink) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(sink.create(layout.fileName()))) {
      writePictures(outputs.pictures(), results, Sink.of(zip));
      return writeEach(results, Sink.of(zip));
    }
  }

  private List<String> writeAll(Map<String, Table> tables, Staging staging) throws IOException {
    if (layout.format() == Format.GEOPACKAGE) {
      return writeGeoPackage(tables, staging);
    }
    try (OutputStream out = staging.create(layout.fileName())) {
      if (layout.format() == Format.XLSX) {
        return WorkbookWriter.write(tables, out);
      }
      GeoJsonWriter.write(tables, false, out);
      return List.of();
    }
  }

  /**
   * A GeoPackage that another program has open cannot be swapped, so SQLite changes it in place.
   */
  private List<String> writeGeoPackage(Map<String, Table> tables, Staging staging)
      throws IOException {
    Path path = layout.path();
    if (Stream.of("-wal", "-journal").anyMatch(log -> Files.exists(Path.of(path + log)))) {
      return GeoPackageWriter.write(tables, path);
    }
    Path draft = staging.draft(layout.fileName());
    if (Files.exists(path)) {
      Files.copy(path, draft);
    }
    return GeoPackageWriter.write(tables, draft);
  }

  private List<String> writeFirst(Results results, Sink sink) throws IOException {
    String first = outputs.first();
    Table table = results.table(first);
    List<String> notes =
        new ArrayList<>(writeTable(Names.kebab(first), layout.fileName(), table, sink));
    notes.add("This file holds " + first + " alone. A folder or a .gpkg gets every output.");
    return notes;
  }

  private List<String> writePicture(Results results, Sink sink) throws IOException {
    String picture =
        outputs.pictures().contains(outputs.first()) ? outputs.first() : outputs.pictures().get(0);
    sink.write(layout.fileName(), results.picture(picture).getBytes(StandardCharsets.UTF_8));
    return List.of("This file holds the " + picture + " alone. A folder gets every output.");
  }

  private void writePictures(List<String> pictures, Results results, Sink sink) throws IOException {
    for (String picture : pictures) {
      sink.write(pictureName(picture), results.picture(picture).getBytes(StandardCharsets.UTF_8));
    }
  }
}
