package org.railcap.format;

import static org.railcap.format.Geometries.FACTORY;
import static org.railcap.format.Geometries.require;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;
import org.railcap.table.TextGeometry;

/** Reads a shapefile with its .dbf, .prj and .cpg. Heights are kept and measures are not. */
final class ShapefileReader {
  static final int HEADER = 100;
  static final int POINT = 1;
  static final int LINE = 3;
  static final int AREA = 5;
  static final int POINTS = 8;

  /** Added to a type whose points have heights; twice that for measures alone. */
  static final int WITH_HEIGHTS = 10;

  private final DataFile file;
  private final FileChannel shp;
  private final @Nullable InputStream index;
  private long position = HEADER;
  private long unread;
  private int count;
  private boolean measured;

  private ShapefileReader(DataFile file, FileChannel shp, @Nullable InputStream index)
      throws IOException {
    this.unread = shp.size();
    this.file = file;
    this.shp = shp;
    this.index = index;
  }

  /** Reads the layer to which a .shp, .shx or .dbf belongs. A .dbf alone is a plain table. */
  static Table read(DataFile part, Content content, String layer, ReadOptions options)
      throws IOException {
    DataFile dbf =
        (content == Content.DBF ? Optional.of(part) : part.sibling("dbf"))
            .orElseThrow(
                () ->
                    part.refusal(
                        "the .dbf of this shapefile is missing. Keep its .shp, .dbf and .prj"
                            + " together, or send them as one zip."));
    DbfReader records = new DbfReader(dbf, options);
    TableBuilder table = new TableBuilder(layer);
    Optional<DataFile> shp = part.sibling("shp");
    if (shp.isEmpty()) {
      return records.read(table, () -> null);
    }
    Optional<DataFile> shx = part.sibling("shx");
    try (LocalCopy copy = LocalCopy.of(shp.get());
        FileChannel shapes = FileChannel.open(copy.path());
        InputStream index = shx.isPresent() ? pastHeader(shx.get()) : null) {
      ShapefileReader reader = new ShapefileReader(shp.get(), shapes, index);
      Table read = records.read(table.crs(Prj.beside(part).orElse(null)), reader::next);
      if (index != null && index.readNBytes(8).length == 8) {
        throw reader.mismatch();
      }
      return reader.measured ? read.withNote(TextGeometry.MEASURES_NOTE) : read;
    }
  }

  private static InputStream pastHeader(DataFile file) throws IOException {
    InputStream in = new BufferedInputStream(file.open(), 1 << 16);
    in.readNBytes(HEADER);
    return in;
  }

  private @Nullable Geometry next() throws IOException {
    count++;
    if (index != null) {
      // Editing leaves gaps and moves records, which only the index tells.
      byte[] entry = index.readNBytes(8);
      if (entry.length < 8) {
        throw mismatch();
      }
      position = 2 * Integer.toUnsignedLong(ByteBuffer.wrap(entry).getInt());
    }
    ByteBuffer record = take(2L * take(8).getInt(4));
    try {
      return geometry(record.order(ByteOrder.LITTLE_ENDIAN));
    } catch (IllegalArgumentException e) {
      throw file.refusal(
          "shape " + count + " is not valid. Give points, lines of two or more points, or rings.");
    }
  }

  /** The next bytes. No more are read in all than the file has, wherever the index points. */
  private ByteBuffer take(long length) throws IOException {
    unread -= length;
    if (length < 0 || length > Integer.MAX_VALUE || unread < 0) {
      throw file.damaged();
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    while (bytes.hasRemaining()) {
      if (shp.read(bytes, position + bytes.position()) < 0) {
        throw file.damaged();
      }
    }
    position += length;
    return bytes.flip();
  }

  private RuntimeException mismatch() {
    return file.refusal("the .shp and the .dbf differ in their number of rows. Save it again.");
  }

  private @Nullable Geometry geometry(ByteBuffer record) {
    int type = record.getInt();
    if (type == 0) {
      return null;
    }
    int kind = type % WITH_HEIGHTS;
    boolean heights = type / WITH_HEIGHTS == 1;
    measured |= type / WITH_HEIGHTS == 2;
    require(type < 3 * WITH_HEIGHTS && List.of(POINT, LINE, AREA, POINTS).contains(kind));
    if (kind == POINT) {
      return FACTORY.createPoint(
          Geometries.point(
              record.getDouble(), record.getDouble(), heights ? record.getDouble() : Double.NaN));
    }
    record.position(record.position() + 4 * Double.BYTES);
    int parts = kind == POINTS ? 0 : record.getInt();
    int size = record.getInt();
    require(parts >= 0 && size >= 0 && 4L * parts + 16L * size <= record.remaining());
    int[] starts = new int[parts + 1];
    for (int i = 0; i < parts; i++) {
      starts[i] = record.getInt();
    }
    starts[parts] = size;
    Coordinate[] points = points(record, size, heights);
    if (kind == POINTS) {
      return FACTORY.createMultiPointFromCoords(points);
    }
    List<Coordinate[]> runs = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      require(starts[i] >= 0 && starts[i] <= starts[i + 1] && starts[i + 1] <= size);
      runs.add(Arrays.copyOfRange(points, starts[i], starts[i + 1]));
    }
    return size == 0 ? null : kind == LINE ? Geometries.lines(runs) : Geometries.areas(runs);
  }

  private static Coordinate[] points(ByteBuffer record, int size, boolean heights) {
    Coordinate[] points = new Coordinate[size];
    for (int i = 0; i < size; i++) {
      points[i] = Geometries.point(record.getDouble(), record.getDouble(), Double.NaN);
    }
    if (heights) {
      record.position(record.position() + 2 * Double.BYTES);
      for (Coordinate point : points) {
        point.setZ(record.getDouble());
      }
    }
    return points;
  }
}
