package org.railcap.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A file that a user gave, not yet read. Its format is told from its content. */
public sealed interface Source {
  /** What messages call it. */
  String name();

  InputStream open() throws IOException;

  /** A file or folder on this machine. Only the command line may make one from a user's words. */
  record OnDisk(Path path) implements Source {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }
  }

  /** A file that came with a request. */
  record Uploaded(String name, byte[] bytes) implements Source {
    @Override
    public InputStream open() {
      return new ByteArrayInputStream(bytes);
    }
  }

  /** One layer of a source that holds several, chosen by the user: {@code network.gpkg:track}. */
  record Part(Source whole, String layer) implements Source {
    @Override
    public String name() {
      return whole.name() + ":" + layer;
    }

    @Override
    public InputStream open() throws IOException {
      return whole.open();
    }
  }

  /** Tables that are in no file, such as those of a database; only {@link Sources} reads them. */
  record Stored(String name, Supplier<Members> tables) implements Source {
    @Override
    public InputStream open() throws IOException {
      throw new IOException(name + " is not a file");
    }
  }
}
