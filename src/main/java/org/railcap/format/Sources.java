package org.railcap.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.railcap.format.Members.Member;
import org.railcap.table.Table;

/**
 * Reads users' files, telling the format from the content. Whatever cannot be read is refused with
 * the reason, and whatever was assumed or skipped is in the notes of the table.
 */
public final class Sources {
  private static final Set<String> DATA_EXTENSIONS =
      Set.of(
          "csv", "tsv", "txt", "geojson", "json", "gml", "xml", "shp", "dbf", "gpkg", "xlsx",
          "xlsm", "xls", "ods", "zip");
  private static final int MOST_ARCHIVES_AROUND = 1;

  private Sources() {}

  /** Reads the file given for a layer. Of several layers in it, that of the same name is taken. */
  public static Table read(Source source, String layer, ReadOptions options) {
    try (Members members = members(source, options)) {
      Table table =
          source instanceof Source.Part part
              ? members.chosen(part.layer(), layer)
              : members.pick(layer);
      return settle(table, options);
    }
  }

  /** Opens a file, folder or database that holds several layers. */
  public static Bundle open(Source source, ReadOptions options) {
    if (source instanceof Source.Part part) {
      Member only = new Member(part.layer(), part.layer(), layer -> read(part, layer, options));
      return new Members(part.name(), List.of(only));
    }
    return members(source, options).map(table -> settle(table, options));
  }

  /**
   * Settles the decimal marks of numbers held as text, in a table that something else has read.
   * Doing so twice changes nothing.
   */
  public static Table settle(Table table, ReadOptions options) {
    return Decimals.settle(table, options.decimalMark());
  }

  private static Members members(Source source, ReadOptions options) {
    if (source instanceof Source.Part part) {
      return members(part.whole(), options);
    }
    if (source instanceof Source.Stored stored) {
      return stored.tables().get();
    }
    if (source instanceof Source.OnDisk disk) {
      return Files.isDirectory(disk.path())
          ? folder(disk.name(), DataFile.in(disk.path()), () -> {}, options)
          : members(DataFile.of(disk.path()), options);
    }
    return members(DataFile.of((Source.Uploaded) source), options);
  }

  private static Members members(DataFile file, ReadOptions options) {
    Reading<Members> reading = name -> members(file, Content.of(file), options);
    return reading.orRefuse(file, file.stem());
  }

  private static Members members(DataFile file, Content content, ReadOptions options)
      throws IOException {
    return switch (content) {
      case ZIP -> archive(file, options);
      case SQLITE -> GeoPackageReader.open(file);
      case JSON -> JsonReader.open(file, options);
      case XML -> GmlReader.open(file, options);
      case SHP, DBF ->
          Members.single(file, layer -> ShapefileReader.read(file, content, layer, options));
      case TEXT -> Members.single(file, layer -> CsvReader.read(file, layer, options));
    };
  }

  private static Members archive(DataFile file, ReadOptions options) throws IOException {
    Archive archive = Archive.open(file);
    if (archive.has(WorkbookReader.MAIN_PART)) {
      return WorkbookReader.open(file, archive);
    }
    if (archive.has("content.xml") && archive.has("mimetype")) {
      archive.close();
      throw file.refusal("OpenDocument is not read. Save the sheet as xlsx or CSV.");
    }
    if (file.depth() > MOST_ARCHIVES_AROUND) {
      archive.close();
      throw file.refusal("this zip is inside two others. Unpack it.");
    }
    return folder(file.name(), archive.files(), archive, options);
  }

  private static Members folder(
      String name, List<DataFile> files, Closeable resource, ReadOptions options) {
    List<Member> members =
        files.stream().filter(Sources::isData).map(file -> member(file, options)).toList();
    return new Members(name, members, resource);
  }

  private static Member member(DataFile file, ReadOptions options) {
    return new Member(
        file.stem(),
        file.name(),
        layer -> {
          try (Members inner = members(file, options)) {
            return inner.pick(layer);
          }
        });
  }

  /** Leaves out hidden files, the lock files of Office, and the table of a shapefile. */
  private static boolean isData(DataFile file) {
    return DATA_EXTENSIONS.contains(file.extension())
        && !file.fileName().startsWith(".")
        && !file.fileName().startsWith("~$")
        && !file.stem().matches("(?i).*\\.(shp|aux)|read_?me|licen[sc]e|wfsrequest")
        && !(file.extension().equals("dbf") && file.sibling("shp").isPresent());
  }
}
