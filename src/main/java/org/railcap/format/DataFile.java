package org.railcap.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;

/**
 * A file on disk, in a request or in an archive, which can be read any number of times.
 *
 * @param name what messages call it
 * @param path where it is, if it is on disk
 * @param depth the number of archives around it
 * @param neighbours finds a file of its folder or archive by its name, in any letter case
 */
record DataFile(
    String name,
    Opener opener,
    @Nullable Path path,
    int depth,
    Function<String, Optional<DataFile>> neighbours) {

  /** Opens the bytes afresh. */
  interface Opener {
    InputStream open() throws IOException;
  }

  static DataFile of(Source.Uploaded upload) {
    Limit.INPUT_BYTES.check(upload.bytes().length, "bytes in " + upload.name());
    return new DataFile(upload.name(), upload::open, null, 0, name -> Optional.empty());
  }

  static DataFile of(Path path) {
    Opener opener =
        () -> {
          Limit.INPUT_BYTES.check(Files.size(path), "bytes in " + path);
          return Files.newInputStream(path);
        };
    return new DataFile(
        path.toString(),
        opener,
        path,
        0,
        name ->
            in(path.resolveSibling("")).stream()
                .filter(file -> file.name.equalsIgnoreCase(name))
                .findFirst());
  }

  /** The files of a folder, by name. */
  static List<DataFile> in(Path folder) {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.filter(Files::isRegularFile).sorted().map(DataFile::of).toList();
    } catch (IOException e) {
      throw Refusal.badInput("the folder " + folder + " cannot be read. Check its rights.");
    }
  }

  InputStream open() throws IOException {
    return opener.open();
  }

  /** The first bytes, or all if there are fewer. */
  byte[] head(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }

  /** The name without its folders. */
  String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The extension in lower case, without its dot; empty if there is none. */
  String extension() {
    int dot = fileName().lastIndexOf('.');
    return dot < 0 ? "" : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its folders and extension. */
  String stem() {
    int dot = fileName().lastIndexOf('.');
    return dot < 0 ? fileName() : fileName().substring(0, dot);
  }

  /** The file beside this one that differs only in its extension, in any letter case. */
  Optional<DataFile> sibling(String extension) {
    String folder = name.substring(0, name.length() - fileName().length());
    return neighbours.apply(folder + stem() + "." + extension);
  }

  /** The refusal of this file; {@code problem} says what is wrong and how to mend it. */
  Refusal refusal(String problem) {
    return Refusal.badInput(name + ": " + problem);
  }

  Refusal refusal(long line, String problem) {
    return Refusal.badInput(name + ", line " + line + ": " + problem);
  }

  Refusal damaged() {
    return refusal("the file is damaged or cut short. Save or send it again.");
  }
}
