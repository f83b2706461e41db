package org.railcap.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;
import org.railcap.table.TextGeometry;

/**
 * Coordinate systems as WKT, which is how .prj files, GeoPackages and databases hold them. The
 * commonest are known by sight, so that they keep their EPSG code and open no database.
 */
public final class Prj {
  private static final int LONGEST = 1 << 16;
  private static final String WGS84 =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
          + "AUTHORITY[\"EPSG\",\"4326\"]]";
  private static final Pattern AUTHORITY =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]\\s*]$");
  private static final Pattern DEGREES =
      Pattern.compile("GEOGCS\\[\"(GCS_WGS_1984|WGS[ _]?(19)?84(\\(DD\\))?)\"");
  private static final Pattern UTM =
      Pattern.compile("PROJCS\\[\"WGS_1984_UTM_Zone_(\\d{1,2})([NS])\"");
  private static final String WEB_MERCATOR = "PROJCS[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\"";

  private Prj() {}

  /** The system that the .prj beside a file states. */
  static Optional<Crs> beside(DataFile file) throws IOException {
    Optional<DataFile> prj = file.sibling("prj");
    String text = prj.isEmpty() ? "" : new String(prj.get().head(LONGEST), StandardCharsets.UTF_8);
    return text.isBlank() ? Optional.empty() : Optional.of(read(text.replace("\uFEFF", "")));
  }

  /** Reads WKT, or anything else that {@link Crs#of(String)} does. */
  public static Crs read(String definition) {
    String text = definition.strip();
    Limit.NESTING.check(TextGeometry.depth(text), "levels in a coordinate system");
    Matcher authority = AUTHORITY.matcher(text);
    if (authority.find()) {
      return Crs.epsg(Integer.parseInt(authority.group(1)));
    }
    Matcher utm = UTM.matcher(text);
    if (utm.lookingAt()) {
      return Crs.epsg((utm.group(2).equals("N") ? 32600 : 32700) + Integer.parseInt(utm.group(1)));
    }
    if (text.startsWith(WEB_MERCATOR)) {
      return Crs.epsg(3857);
    }
    return DEGREES.matcher(text).lookingAt() ? Crs.WGS84 : Crs.of(text);
  }

  static String write(Crs crs) {
    return crs.equals(Crs.WGS84) ? WGS84 : crs.wkt();
  }
}
