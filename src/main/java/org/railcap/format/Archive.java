package org.railcap.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.railcap.limits.Limit;

/**
 * An open zip. Its entries are streamed and never written under their own names, so no path leads
 * out of it. The sizes that it declares are checked against the limit before anything is unpacked,
 * and an entry is then held to its size and checksum.
 */
final class Archive implements Closeable {
  private final LocalCopy copy;
  private final ZipFile zip;
  private final List<DataFile> files = new ArrayList<>();
  private final Map<String, DataFile> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Archive(LocalCopy copy, ZipFile zip) {
    this.copy = copy;
    this.zip = zip;
  }

  static Archive open(DataFile file) throws IOException {
    LocalCopy copy = LocalCopy.of(file);
    Closeable opened = copy;
    try {
      Archive archive = new Archive(copy, openZip(copy.path()));
      opened = archive;
      archive.list(file);
      return archive;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private static ZipFile openZip(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException e) {
      // Windows writes the names in a code page, and does not say which.
      return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  private void list(DataFile file) {
    long room = Limit.UNPACKED_BYTES.value();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getSize() < 0 || entry.getSize() > room) {
        throw Limit.UNPACKED_BYTES.exceeded("unpacked bytes in " + file.name());
      }
      room -= entry.getSize();
      if (!entry.isDirectory()) {
        files.add(
            new DataFile(
                file.name() + "/" + entry.getName(),
                () -> new EntryStream(zip.getInputStream(entry), entry),
                null,
                file.depth() + 1,
                name -> Optional.ofNullable(byName.get(name))));
      }
    }
    files.forEach(entry -> byName.put(entry.name(), entry));
  }

  List<DataFile> files() {
    return files;
  }

  Path path() {
    return copy.path();
  }

  boolean has(String entry) {
    return zip.getEntry(entry) != null;
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      zip.close();
    }
  }

  /** Fails where an entry is not what the directory of the zip says. */
  private static final class EntryStream extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    EntryStream(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(read, 0);
      boolean whole = read < 0 || (read > 0 && count == entry.getSize());
      if (count > entry.getSize() || (whole && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("wrong size or checksum");
      }
      return read;
    }
  }
}
