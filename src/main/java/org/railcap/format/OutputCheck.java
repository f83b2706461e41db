package org.railcap.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railcap.fault.Refusal;
import org.railcap.format.Layout.Kind;
import org.railcap.table.Names;

/** Refuses, before a run, files that could not be written or whose writing would destroy data. */
record OutputCheck(String out, Layout layout, Target.Outputs outputs) {
  void run(List<String> fileNames, List<Path> inputs) {
    if (layout.kind() == Kind.PICTURE && outputs.pictures().isEmpty()) {
      throw refusal("this command draws no picture. Name a folder, or a .gpkg or .csv file.");
    }
    if (layout.kind() == Kind.ONE_TABLE && outputs.pictures().contains(outputs.first())) {
      throw refusal("the " + outputs.first() + " is a picture. Name an .svg file or a folder.");
    }
    checkFolder();
    boolean merged = layout.kind() == Kind.ALL_TABLES && layout.format() == Format.GEOPACKAGE;
    for (String name : fileNames) {
      Path file = layout.folder().resolve(name);
      if (Files.exists(file)) {
        checkFile(file, merged && file.equals(layout.path()) ? List.of() : inputs);
      }
    }
    if (merged && layout.path().toFile().length() > 0) {
      GeoPackageWriter.checkReplaceable(layout.path(), outputs.tables());
    }
  }

  private void checkFolder() {
    Path existing = layout.folder();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(existing + " is a file, not a folder. Choose another name.");
    }
    if (!Files.isWritable(existing)) {
      throw refusal(
          existing + " may not be written to. Check its rights, or choose another folder.");
    }
  }

  private void checkFile(Path file, List<Path> inputs) {
    if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
      throw refusal(file + " is read-only or not a plain file. Remove it, or choose another name.");
    }
    if (inputs.stream().anyMatch(input -> isSame(input, file))) {
      throw refusal(file + " is an input of this run and would be replaced. Choose another name.");
    }
    boolean container =
        layout.format() == Format.XLSX
            || (layout.format() == Format.GEOPACKAGE && layout.kind() == Kind.FOLDER)
            || (layout.format() == Format.GEOJSON && layout.kind() == Kind.ALL_TABLES);
    List<String> lost = new ArrayList<>();
    if (layout.kind() == Kind.ZIP) {
      lost.addAll(entries(file));
    } else if (container && !file.toString().endsWith(".svg")) {
      lost.addAll(layers(file));
    }
    lost.removeIf(this::isOutput);
    if (!lost.isEmpty()) {
      throw refusal(
          "%s also holds %s, which would be lost. Remove the file, or choose another name."
              .formatted(file, String.join(", ", lost.stream().limit(5).toList())));
    }
  }

  private boolean isOutput(String member) {
    String key = Names.looseKey(member.replaceFirst("(-points|-lines|-areas)?\\.\\w+$", ""));
    return Stream.concat(outputs.tables().stream(), outputs.pictures().stream())
        .anyMatch(output -> Names.looseKey(output).equals(key));
  }

  /** The layers of a file; none if it cannot be read, since such a file is no loss. */
  private static List<String> layers(Path file) {
    try (Bundle bundle = Sources.open(new Source.OnDisk(file), ReadOptions.DETECT)) {
      return bundle.names().equals(List.of(DataFile.of(file).stem())) ? List.of() : bundle.names();
    } catch (Refusal e) {
      return List.of();
    }
  }

  private static List<String> entries(Path zip) {
    try (Archive archive = Archive.open(DataFile.of(zip))) {
      return archive.files().stream().map(DataFile::fileName).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException absent) {
      return false;
    }
  }

  private Refusal refusal(String problem) {
    return Refusal.badInput("--out " + out + ": " + problem);
  }
}
