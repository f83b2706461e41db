package org.railcap.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.format.Format;
import org.railcap.format.ResultFiles;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Target;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.postgis.PostGis;
import org.railcap.table.Names;
import picocli.CommandLine.Option;

/** Where the results of a command go. It is checked before the run, so that no run is wasted. */
final class Destination {
  private static final String FORMATS = "csv, geojson, gpkg, shp, xlsx, gml or gml2";

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "Where all outputs go: a folder, a .gpkg, .xlsx, .zip or .json file, or"
              + " postgresql://USER@HOST/DB?schema=NAME. A .csv, .geojson, .shp, .gml or .svg file"
              + " gets one output. Without it, the first output is printed.")
  private @Nullable String path;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "The format of the files in a folder or zip, or of what is printed: "
              + FORMATS
              + ". Default: csv for files.")
  private @Nullable String formatName;

  private @Nullable Target target;

  /** Refuses a destination that cannot take the outputs, or where they would replace an input. */
  void check(Declaration declaration, Map<String, Object> inputs) {
    Optional<Format> format = format();
    if (path == null) {
      if (format.isPresent() && !format.get().isText()) {
        throw Refusal.badInput("--format " + formatName + " cannot be printed. Give --out too.");
      }
    } else if (path.isBlank()) {
      throw Refusal.badInput("--out is empty. Name a folder or a file.");
    } else if (PostGis.isAddress(path)) {
      if (format.isPresent()) {
        throw Refusal.badInput("--format does not apply to a database. Leave it out.");
      }
      target = PostGis.target(path, System.getenv(), outputs(declaration, inputs));
    } else {
      InputOptions.path("--out", path);
      target =
          ResultFiles.at(path, format, outputs(declaration, inputs), files(declaration, inputs));
    }
  }

  void deliver(Declaration declaration, Results results, PrintWriter out, PrintWriter err)
      throws IOException {
    Format format = format().orElse(null);
    if (target != null) {
      write(target, results, err);
    } else if (format == null || results.pictures().containsKey(results.first())) {
      TablePrinter.printFirst(declaration, results, out, err);
    } else {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      format.write(results.first(), results.table(results.first()), bytes).forEach(err::println);
      out.print(bytes.toString(StandardCharsets.UTF_8));
    }
  }

  private static void write(Target target, Results results, PrintWriter err) throws IOException {
    try {
      List<String> notes = target.write(results);
      err.println("Wrote " + target.name());
      notes.forEach(err::println);
    } catch (IOException e) {
      throw new IOException(
          target.name()
              + " could not be written ("
              + e.getMessage()
              + "). Earlier results are kept.",
          e);
    }
  }

  private Optional<Format> format() {
    if (formatName == null) {
      return Optional.empty();
    }
    return Optional.of(
        switch (Names.looseKey(formatName)) {
          case "csv" -> Format.CSV;
          case "geojson", "json" -> Format.GEOJSON;
          case "gpkg", "geopackage" -> Format.GEOPACKAGE;
          case "shp", "shapefile" -> Format.SHAPEFILE;
          case "xlsx", "excel" -> Format.XLSX;
          case "gml", "gml3" -> Format.GML;
          case "gml2" -> Format.GML2;
          default ->
              throw Refusal.badInput(
                  "--format " + formatName + " is not known. Give " + FORMATS + ".");
        });
  }

  private static Target.Outputs outputs(Declaration declaration, Map<String, Object> inputs) {
    List<Output> all = declaration.outputs();
    String asked = Names.looseKey(Objects.toString(inputs.get(Common.RESULT), ""));
    Output first =
        all.stream()
            .filter(o -> Names.looseKey(o.name()).equals(asked))
            .findAny()
            .orElse(all.get(0));
    return new Target.Outputs(
        first.name(),
        all.stream().filter(output -> !output.isPicture()).map(Output::name).toList(),
        all.stream().filter(Output::isPicture).map(Output::name).toList());
  }

  /** The files given as inputs, and those of a given folder that are named like a layer. */
  private static List<Path> files(Declaration declaration, Map<String, Object> inputs) {
    List<String> layers = declaration.layers().stream().map(l -> Names.looseKey(l.name())).toList();
    List<Path> files = new ArrayList<>();
    for (Object value : inputs.values()) {
      Object whole = value instanceof Source.Part part ? part.whole() : value;
      if (whole instanceof Source.OnDisk disk) {
        files.add(disk.path());
        Stream.ofNullable(disk.path().toFile().listFiles())
            .flatMap(Stream::of)
            .filter(f -> layers.contains(Names.looseKey(f.getName().replaceFirst("\\.\\w+$", ""))))
            .map(File::toPath)
            .forEach(files::add);
      }
    }
    return files;
  }
}
