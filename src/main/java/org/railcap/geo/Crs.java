package org.railcap.geo;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;

/**
 * A coordinate reference system whose x is east and y north, whatever its authority says. Opening
 * the EPSG database takes seconds, so a definition is decoded only when something needs it.
 */
public final class Crs {
  private static final Pattern CODE = Pattern.compile("(?i)(?:.*\\bEPSG\\b.*[:/#])?(\\d{4,6})");
  private static final int WGS84_CODE = 4326;

  /** Longitude and latitude. */
  public static final Crs WGS84 = new Crs(WGS84_CODE, "");

  private final int code;
  private final String wkt;
  private @Nullable CoordinateReferenceSystem decoded;

  private Crs(int code, String wkt) {
    this.code = code;
    this.wkt = wkt;
  }

  public static Crs epsg(int code) {
    return code == WGS84_CODE ? WGS84 : new Crs(code, "");
  }

  /** Reads an EPSG code in any of its spellings (short, URN, URL), CRS84, or WKT. */
  public static Crs of(String definition) {
    String text = definition.strip();
    if (text.contains("[")) {
      return new Crs(0, text);
    }
    if (text.toUpperCase(Locale.ROOT).matches(".*CRS:?84")) {
      return WGS84;
    }
    Matcher matcher = CODE.matcher(text);
    if (!matcher.matches()) {
      throw unknown(text);
    }
    return epsg(Integer.parseInt(matcher.group(1)));
  }

  /** Wraps a GeoTools system whose first axis is east. */
  public static Crs of(CoordinateReferenceSystem system) {
    Crs crs = new Crs(declaredCode(system), toWkt(system));
    crs.decoded = system;
    return crs;
  }

  /** The EPSG code that a system names for itself, or 0. */
  public static int declaredCode(CoordinateReferenceSystem system) {
    if (CRS.equalsIgnoreMetadata(system, DefaultGeographicCRS.WGS84)) {
      return WGS84_CODE;
    }
    return system.getIdentifiers().stream()
        .map(id -> CODE.matcher(id.toString()))
        .filter(Matcher::matches)
        .mapToInt(matcher -> Integer.parseInt(matcher.group(1)))
        .findFirst()
        .orElse(0);
  }

  /** The EPSG code, where the definition gives one. */
  public OptionalInt code() {
    int known = code != 0 ? code : declaredCode(decoded());
    return known == 0 ? OptionalInt.empty() : OptionalInt.of(known);
  }

  public boolean isWgs84() {
    return code().orElse(0) == WGS84_CODE;
  }

  /** Whether EPSG puts north first, as GML then does where it names the system by a URN. */
  public boolean isNorthFirstByAuthority() {
    if (code == 0 || code == WGS84_CODE) {
      return code == WGS84_CODE;
    }
    try {
      // Only the URN is safe from GeoServer's setting that forces east first.
      return CRS.getAxisOrder(CRS.decode("urn:ogc:def:crs:EPSG::" + code))
          == CRS.AxisOrder.NORTH_EAST;
    } catch (FactoryException | IllegalArgumentException e) {
      throw unknown(toString());
    }
  }

  public String wkt() {
    return wkt.isEmpty() ? toWkt(decoded()) : wkt;
  }

  /** The GeoTools form. */
  public synchronized CoordinateReferenceSystem decoded() {
    if (decoded == null) {
      try {
        decoded = code != 0 ? CRS.decode("EPSG:" + code, true) : CRS.parseWKT(wkt);
      } catch (FactoryException | IllegalArgumentException e) {
        throw unknown(toString());
      }
    }
    return decoded;
  }

  private static String toWkt(CoordinateReferenceSystem system) {
    return system instanceof Formattable formattable
        ? formattable.toWKT(Formattable.SINGLE_LINE, false)
        : system.toWKT();
  }

  private static Refusal unknown(String text) {
    return Refusal.badInput(
        "the coordinate system "
            + text.substring(0, Math.min(text.length(), 60))
            + " is not known. Give an EPSG code such as EPSG:32640.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs && code == crs.code && (code != 0 || wkt.equals(crs.wkt));
  }

  @Override
  public int hashCode() {
    return code != 0 ? code : wkt.hashCode();
  }

  /** A definition that {@link #of(String)} reads. */
  @Override
  public String toString() {
    return code != 0 ? "EPSG:" + code : wkt;
  }
}
