package org.railcap.table;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.geo.Crs;

/** The geometry column of a table. In every system x is east and y north. */
public final class Shapes {
  /** The name of a geometry column that nobody has named. */
  public static final String DEFAULT_NAME = "geom";

  private final String name;
  private final @Nullable Crs crs;
  private final @Nullable Geometry[] cells;

  /** Takes over {@code cells}. */
  public Shapes(String name, @Nullable Crs crs, @Nullable Geometry[] cells) {
    this.name = name;
    this.crs = crs;
    this.cells = cells;
  }

  public String name() {
    return name;
  }

  /** Empty where the source states none. */
  public Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }

  public @Nullable Geometry get(int row) {
    return cells[row];
  }

  /** The geometries that are not null. */
  public Stream<Geometry> present() {
    return Arrays.stream(cells).filter(Objects::nonNull);
  }

  /** The class that all geometries share, else {@code Geometry}. */
  public Class<? extends Geometry> type() {
    var classes = present().map(Geometry::getClass).distinct().limit(2).toList();
    return classes.size() == 1 ? classes.get(0) : Geometry.class;
  }

  /** The same coordinates, said to be in another system. */
  public Shapes in(@Nullable Crs stated) {
    return new Shapes(name, stated, cells);
  }
}
