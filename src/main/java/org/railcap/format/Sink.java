package org.railcap.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A folder or zip into which files are written, one at a time. */
interface Sink {
  /** Starts a file, which closing the stream ends. */
  OutputStream create(String name) throws IOException;

  default void write(String name, byte[] bytes) throws IOException {
    try (OutputStream out = create(name)) {
      out.write(bytes);
    }
  }

  static Sink of(ZipOutputStream zip) {
    return name -> {
      zip.putNextEntry(new ZipEntry(name));
      return new BufferedOutputStream(zip, 1 << 16) {
        @Override
        public void close() throws IOException {
          flush();
          zip.closeEntry();
        }
      };
    };
  }
}
