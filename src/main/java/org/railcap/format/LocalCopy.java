package org.railcap.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.railcap.fault.Refusal;

/** A file's place on disk, for readers that seek. A temporary copy is deleted on closing. */
record LocalCopy(Path path, boolean temporary) implements Closeable {
  static LocalCopy of(DataFile file) throws IOException {
    if (file.path() != null) {
      file.open().close(); // Checks its size and rights.
      return new LocalCopy(file.path(), false);
    }
    LocalCopy copy = empty();
    try (InputStream in = file.open();
        OutputStream out = Files.newOutputStream(copy.path)) {
      in.transferTo(out);
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /** A new temporary file that only its owner can read. */
  static LocalCopy empty() {
    try {
      return new LocalCopy(Files.createTempFile("railcap-", ".tmp"), true);
    } catch (IOException e) {
      throw new Refusal(
          Refusal.Reason.UNAVAILABLE,
          "no temporary file can be made. Check the room and rights in java.io.tmpdir.");
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(path);
    }
  }
}
