package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.crs;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.railcap.process.block.BlockCapacity;
import org.railcap.table.Table;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;
import org.railcap.testing.Shell;

/** GDAL reads all that we write, and we read what it writes. */
class GdalTest {
  private static final String LAYER =
      """
      name,n,km,code,wkt,wkt_crs
      یزد,1,3,007,"LINESTRING (54.25 31.75, 54.5 31.875)",EPSG:4326
      Béning & <co>,,2.5,A1,"LINESTRING (54.5 31.875, 54.75 32)",EPSG:4326
      """;

  @TempDir Path folder;

  @BeforeAll
  static void needsGdal() {
    Needs.tool("ogr2ogr");
  }

  private Path save(String name, Format format, Table table) throws IOException {
    return Files.write(folder.resolve(name), written(format, table));
  }

  private Path convert(Path from, String to, String options) {
    List<Object> command = new ArrayList<>(List.of("ogr2ogr", folder.resolve(to), from));
    command.addAll(List.of(options.split(" +")));
    command.remove("");
    Shell.run(command.toArray()).ok();
    return folder.resolve(to);
  }

  @ParameterizedTest
  @CsvSource({
    "a.gpkg, ''",
    "a.shp, -lco ENCODING=UTF-8",
    "a.shp.zip, -lco ENCODING=UTF-8",
    "a.gml, -dsco FORMAT=GML2",
    "a.gml, -dsco FORMAT=GML3",
    "a.gml, -dsco FORMAT=GML3.2 -dsco SRSNAME_FORMAT=OGC_URL",
    "a.csv, -lco GEOMETRY=AS_WKT -lco SEPARATOR=SEMICOLON -lco WRITE_BOM=YES"
  })
  void weReadWhatGdalWrites(String file, String options) throws IOException {
    Table table = read(LAYER);
    Table back = read(convert(save("in.geojson", Format.GEOJSON, table), file, options));
    assertThat(dump(back.typed())).isEqualTo(dump(table));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void gdalReadsWhatWeWriteInAProjectedSystem(Format format) throws IOException {
    Table table =
        read(LAYER.replace("4326", "32640").replace("54.", "50000.").replace(" 3", " 350000"));
    Path ours = save("a." + format.extension().replace("zip", "shp.zip"), format, table);
    String options =
        switch (format) {
          case CSV -> "-oo KEEP_GEOM_COLUMNS=NO -a_srs EPSG:32640 -select name,n,km,code";
          case XLSX -> "--config OGR_XLSX_HEADERS FORCE";
          case GML, GML2 -> "-select name,n,km,code";
          default -> "";
        };
    Table back = read(convert(ours, "back.geojson", options));
    assertThat(dump(back)).isEqualTo(dump(table));
    assertThat(crs(back)).isEqualTo("EPSG:32640");
  }

  @ParameterizedTest
  @CsvSource({"a.shp, EPSG:2154", "a.gpkg, ESRI:102110", "a.gml, EPSG:3035"})
  void lengthsAreTheSameInAnySystemAndGdalKnowsItAgain(String file, String system)
      throws IOException {
    Path degrees =
        save(
            "in.geojson",
            Format.GEOJSON,
            read("from_stn,to_stn,speed_kmh,wkt\nA,B,60,\"LINESTRING (2 47, 2.5 47.25)\"\n"));
    Table result = blocks(convert(degrees, file, "-t_srs " + system));
    assertThat(new Rows(result).get(0).number("capacity"))
        .isCloseTo(new Rows(blocks(degrees)).get(0).number("capacity"), within(1e-3));
    for (Format format : List.of(Format.GEOJSON, Format.GEOPACKAGE, Format.SHAPEFILE)) {
      Path ours = save("out." + format.extension().replace("zip", "shp.zip"), format, result);
      Table back = read(convert(ours, format + ".geojson", "-t_srs EPSG:4326"));
      assertThat(back.geometry(0).equalsExact(read(degrees).geometry(0), 1e-6))
          .as("%s %s", format, back.geometry(0))
          .isTrue();
    }
  }

  private static Table blocks(Path file) {
    return Job.of(new BlockCapacity()).with("blocks", file).run().table("blocks");
  }

  @ParameterizedTest
  @CsvSource({"a.shp, XYM, 0", "a.gpkg, XYZM, 1"})
  void measuresAreNotTakenForHeights(String file, String dimensions, int heights)
      throws IOException {
    Table back =
        read(
            convert(
                save("in.geojson", Format.GEOJSON, read("a,wkt\n1,POINT (1 2)\n")),
                file,
                "-dim " + dimensions));
    assertThat(Wkt.hasZ(back.geometry(0))).isEqualTo(heights == 1);
    assertThat(back.notes()).containsExactly("The M values of the geometry are not kept.");
  }

  @Test
  void weReadCodePagesOfShapefilesWithAndWithoutACpg() throws IOException {
    Path in = save("in.geojson", Format.GEOJSON, read("name,wkt\nچاه خاور,POINT (1 2)\n"));
    Path shp = convert(in, "a.shp", "-lco ENCODING=CP1256");
    assertThat(read(shp).notes()).isEmpty();
    Files.delete(folder.resolve("a.cpg"));
    assertThat(column(read(shp), "name")).containsExactly("چاه خاور");
  }

  @Test
  void weReadGdalsWorkbook() throws IOException {
    Table table = read(LAYER).withShapes(null);
    assertThat(dump(read(convert(save("in.geojson", Format.GEOJSON, table), "a.xlsx", ""))))
        .isEqualTo(dump(table));
  }

  @Test
  void aGeoPackageOfGdalsKeepsItsLayersAndStaysValid() throws IOException {
    String python = Needs.python("osgeo_utils.samples.validate_gpkg");
    Path file = convert(save("in.geojson", Format.GEOJSON, read(LAYER)), "a.gpkg", "-nln track");
    Map<String, Table> results = Map.of("blocks", RandomTables.of(2), "summary", read("a\n1\n"));
    GeoPackageWriter.write(results, file);
    GeoPackageWriter.write(results, file);
    Path fresh = folder.resolve("b.gpkg");
    GeoPackageWriter.write(results, fresh);
    for (Path path : List.of(file, fresh)) {
      Shell.run(python, "-m", "osgeo_utils.samples.validate_gpkg", path).ok();
    }
    assertThat(Shell.run("ogrinfo", file).ok()).contains("track", "blocks", "summary");
  }
}
