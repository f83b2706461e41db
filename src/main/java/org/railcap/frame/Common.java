package org.railcap.frame;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.railcap.fault.Refusal;
import org.railcap.format.ReadOptions.DecimalMark;
import org.railcap.geo.Crs;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Findings;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Sheet;
import org.railcap.table.Spellings;
import org.railcap.table.Table;

/** The inputs and the output that every process has. */
public final class Common {
  /** The namespace of the processes: {@code rail:BlockCapacity}. */
  public static final String NAMESPACE = "rail";

  /** The name of the input that says which output comes first. */
  public static final String RESULT = "result";

  public static final FileInput BUNDLE =
      new FileInput(
          "bundle",
          "One file that holds any of the layers by name: a GeoPackage, a workbook, a zip of CSV,"
              + " GeoJSON or shapefiles, or a JSON object of GeoJSON collections. A layer given"
              + " directly wins.");
  public static final Param<String> FIELDS =
      Param.optional(
          "fields", Kind.TEXT, "Your own column names, as in from_stn=ORIGIN;blocks.run_fwd=T_UP.");
  public static final Param<Crs> CRS =
      Param.optional(
          "crs",
          Kind.custom("an EPSG code", Common::crs, Crs.WGS84),
          "The coordinate system of layers that do not state theirs, as in EPSG:32640.");
  public static final Param<Charset> ENCODING =
      Param.optional(
          "encoding",
          Kind.custom("an encoding", Common::charset, StandardCharsets.UTF_8),
          "The encoding of text files that are not Unicode, as in windows-1256.");
  public static final Param<DecimalMark> DECIMAL_MARK =
      Param.optional(
          "decimalMark",
          Kind.choice(DecimalMark.class),
          "The decimal mark of numbers written as text, where a file leaves it in doubt.");
  public static final Param<Double> TIME_LIMIT =
      Param.of("timeLimit", Kind.POSITIVE, 30.0, "Seconds that the search may take.");
  public static final Param<Integer> SEED =
      Param.of("seed", Kind.COUNT, 1, "The seed of the random choices in the search.");

  static final Field<String> LAYER = new Field<>("layer", Kind.TEXT, "The input concerned.");
  static final Field<Integer> ROW =
      new Field<>("row", Kind.COUNT, "The first row concerned, from 1.");
  static final Field<String> COLUMN = new Field<>("column", Kind.TEXT, "The column concerned.");
  static final Field<String> MESSAGE = new Field<>("message", Kind.TEXT, "What happened.");
  static final Field<Integer> COUNT = new Field<>("count", Kind.COUNT, "How often it happened.");

  public static final Output WARNINGS =
      Output.table("warnings", "What was assumed, left out or worth a second look.")
          .adds(LAYER, ROW, COLUMN, MESSAGE, COUNT);

  private Common() {}

  /** The warnings output with further ones, such as what a writer had to change in a layer. */
  public static Table withWarnings(Table warnings, String layer, List<String> messages) {
    Findings none = new Findings();
    Layer earlier = new Layer(WARNINGS.name(), warnings, none, new Spellings(none));
    Sheet sheet = new Sheet(earlier, List.of(), List.of(LAYER, MESSAGE, COUNT));
    earlier.rows().forEach(sheet::copy);
    messages.forEach(message -> sheet.add().set(LAYER, layer).set(MESSAGE, message).set(COUNT, 1));
    return sheet.table();
  }

  static Param<String> result(List<String> outputs) {
    return Param.optional(
        RESULT,
        Kind.choice(outputs),
        "The output to put first. GeoServer answers a raw or chained request with the first"
            + " output, whichever was asked for.");
  }

  private static Crs crs(Object cell) {
    try {
      return Crs.of(Crs.of(Cells.text(cell)).decoded());
    } catch (Refusal e) {
      throw new BadValue(
          Cells.quote(cell) + " is not a known coordinate system",
          "Give an EPSG code, as in EPSG:32640");
    }
  }

  private static Charset charset(Object cell) {
    try {
      return Charset.forName(Cells.text(cell).strip());
    } catch (IllegalArgumentException e) {
      throw new BadValue(
          Cells.quote(cell) + " is not a known encoding", "Give one such as UTF-8 or windows-1256");
    }
  }
}
