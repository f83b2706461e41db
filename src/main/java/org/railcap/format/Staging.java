package org.railcap.format;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Replaces several files of a folder together. They are written in a hidden subfolder, and moved
 * into place only once all are whole and on disk. If a move fails, the earlier ones are undone.
 */
final class Staging implements Sink, Closeable {
  private final Path folder;
  private final Path root;
  private final Path drafts;
  private final Path backups;
  private final Set<String> names = new LinkedHashSet<>();
  private final Thread onExit = new Thread(this::abandon);
  private boolean abandoned;

  Staging(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    root = Files.createTempDirectory(folder, ".railcap-");
    drafts = Files.createDirectory(root.resolve("new"));
    backups = Files.createDirectory(root.resolve("old"));
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Where the file of that name is to be written. */
  Path draft(String name) {
    names.add(name);
    return drafts.resolve(name);
  }

  @Override
  public OutputStream create(String name) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(draft(name)), 1 << 16);
  }

  /** Has files removed on commit, unless new ones of their names are written. */
  void retire(Collection<String> stale) {
    names.addAll(stale);
  }

  /** Puts all files in place. Ctrl-C waits for this. */
  synchronized void commit() throws IOException {
    if (abandoned) {
      throw new IOException("the run was stopped");
    }
    for (String name : names) {
      prepare(name);
    }
    List<String> done = new ArrayList<>();
    try {
      for (String name : names) {
        replace(name, drafts);
        done.add(name);
      }
    } catch (IOException e) {
      for (String name : done) {
        replace(name, backups);
      }
      throw e;
    }
  }

  private void prepare(String name) throws IOException {
    Path old = folder.resolve(name);
    Path draft = drafts.resolve(name);
    if (Files.isDirectory(old)) {
      throw new FileAlreadyExistsException(old.toString(), null, "a folder has this name");
    }
    if (Files.exists(draft)) {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
    if (Files.exists(old)) {
      backUp(old, backups.resolve(name));
      PosixFileAttributeView rights = Files.getFileAttributeView(old, PosixFileAttributeView.class);
      if (rights != null && Files.exists(draft)) {
        Files.setPosixFilePermissions(draft, rights.readAttributes().permissions());
      }
    }
  }

  private static void backUp(Path file, Path backup) throws IOException {
    try {
      Files.createLink(backup, file);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(file, backup);
    }
  }

  /** Moves a file in from a subfolder, or removes it if the subfolder has none. */
  private void replace(String name, Path from) throws IOException {
    if (Files.exists(from.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      Files.move(from.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try (Stream<Path> all = Files.walk(root)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // The results are as they should be, and a hidden folder that stays harms nothing.
    }
  }

  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The program is already ending, and the hook has nothing left to do.
    }
  }
}
