package org.railcap.geoserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.process.RenderingProcess;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKTReader;

/** The factory as GeoTools finds and calls it. */
class RailProcessFactoryTest {
  private static final String COLUMNS =
      "from_stn:String,to_stn:String,run_fwd:Integer,run_back:Double,frt_pairs:Double";

  private final Process process = Processors.createProcess(new NameImpl("rail", "BlockCapacity"));

  private static SimpleFeatureCollection blocks(String name, List<Integer> numbers)
      throws Exception {
    SimpleFeatureType type = DataUtilities.createType(name, COLUMNS);
    return new ListFeatureCollection(
        type,
        numbers.stream()
            .map(
                n ->
                    SimpleFeatureBuilder.build(
                        type, new Object[] {"S" + n, "S" + (n + 1), 30, 30.0, 1.0}, name + "." + n))
            .toList());
  }

  private static List<SimpleFeature> rows(Map<String, Object> outputs, String name) {
    return DataUtilities.list((SimpleFeatureCollection) outputs.get(name));
  }

  @Test
  void everyParameterHasATypeThatGeoServerCanEncode() {
    RailProcessFactory factory = new RailProcessFactory();
    for (Name name : factory.getNames()) {
      assertThat(factory.getParameterInfo(name).values())
          .extracting(Parameter::getType)
          .allMatch(
              List.of(
                      SimpleFeatureCollection.class,
                      byte[].class,
                      Double.class,
                      Boolean.class,
                      String.class)
                  ::contains);
      assertThat(factory.getResultInfo(name, null)).containsKey("warnings");
    }
  }

  @Test
  void theChosenResultComesFirstAndATableHasNoGeometry() throws Exception {
    Map<String, Object> outputs =
        process.execute(Map.of("blocks", blocks("b", List.of(1)), "result", "routes"), null);
    assertThat(outputs.keySet()).containsExactly("routes", "blocks", "warnings");
    assertThat(rows(outputs, "routes").get(0).getAttribute("capacity")).isEqualTo(24.0);
    assertThat(rows(outputs, "routes").get(0).getType().getGeometryDescriptor()).isNull();
  }

  @Test
  void rowsThatGmlSortedAsTextAreRestoredAndNoOthers() throws Exception {
    List<Integer> asText = List.of(1, 10, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(rows(process.execute(Map.of("blocks", blocks("b", asText)), null), "blocks"))
        .extracting(SimpleFeature::getID)
        .isEqualTo(IntStream.rangeClosed(1, 10).mapToObj(n -> "b." + n).toList());
    assertThat(
            rows(process.execute(Map.of("blocks", blocks("b", List.of(3, 1, 2))), null), "blocks"))
        .extracting(SimpleFeature::getID)
        .containsExactly("b.3", "b.1", "b.2");
  }

  @Test
  void wholeNumbersFromGeoServersGeoJsonReaderEarnAWarning() throws Exception {
    assertThat(
            rows(
                process.execute(Map.of("blocks", blocks("features", List.of(1))), null),
                "warnings"))
        .singleElement()
        .satisfies(
            w ->
                assertThat(w.getAttributes().toString())
                    .contains("run_fwd", "fractions", "bundle"));
  }

  @Test
  void aBundleArrivesAsBytesAndIllegalNamesAreChangedOpenly() {
    String json =
        """
        {"blocks": {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null, "properties":
          {"from_stn": "A", "to_stn": "B", "run_fwd": 10, "run_back": 10, "frt_pairs": 1, "1 owner": "X"}}]}}\
        """;
    Map<String, Object> outputs =
        process.execute(Map.of("bundle", json.getBytes(StandardCharsets.UTF_8)), null);
    assertThat(rows(outputs, "blocks").get(0).getAttribute("_1_owner")).isEqualTo("X");
    assertThat(rows(outputs, "warnings").get(0).getAttribute("message"))
        .asString()
        .contains("1 owner", "_1_owner");
  }

  @Test
  void theBlankColumnsThatGmlAddsAreNotReturned() throws Exception {
    SimpleFeatureType type =
        DataUtilities.createType("b", "description:String,name:String," + COLUMNS);
    SimpleFeature block =
        SimpleFeatureBuilder.build(
            type, new Object[] {null, "Pass", "A", "B", 30, 30.0, 1.0}, "b.1");
    Map<String, Object> outputs =
        process.execute(Map.of("blocks", DataUtilities.collection(block)), null);
    assertThat(DataUtilities.attributeNames(rows(outputs, "blocks").get(0).getType()))
        .startsWith("name", "from_stn");
  }

  @Test
  void latitudeFirstIsUnderstood() throws Exception {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.init(DataUtilities.createType("b", "from_stn:String,to_stn:String"));
    type.add("line", LineString.class, CRS.decode("urn:ogc:def:crs:EPSG::4326"));
    Object[] values = {"A", "B", new WKTReader().read("LINESTRING (60 10, 60 11)")};
    SimpleFeatureCollection blocks =
        DataUtilities.collection(
            SimpleFeatureBuilder.build(type.buildFeatureType(), values, "b.1"));
    SimpleFeature block =
        rows(process.execute(Map.of("blocks", blocks, "speedKmh", 60.0), null), "blocks").get(0);
    assertThat((Double) block.getAttribute("length_km")).isCloseTo(55.8, within(0.1));
    assertThat(((Geometry) block.getDefaultGeometry()).getCoordinate().x).isEqualTo(10);
    assertThat(CRS.getAxisOrder(block.getType().getCoordinateReferenceSystem()))
        .isEqualTo(CRS.AxisOrder.EAST_NORTH);
  }

  @Test
  void refusalsHaveNoCauseAndDismissIsHeard() throws Exception {
    Map<String, Object> inputs = new HashMap<>(Map.of("blocks", blocks("b", List.of(1))));
    DefaultProgressListener dismissed = new DefaultProgressListener();
    dismissed.setCanceled(true);
    assertThatThrownBy(() -> process.execute(inputs, dismissed))
        .hasMessageStartingWith("Cancelled");
    inputs.put("epsilon", null);
    assertThatThrownBy(() -> process.execute(inputs, null))
        .isInstanceOf(ProcessException.class)
        .hasNoCause()
        .hasMessageContaining("epsilon");
  }

  @Test
  void aRenderingAsksForAllFeatures() {
    Query inverted =
        ((RenderingProcess) process)
            .invertQuery(Map.of(), new Query("b", Filter.EXCLUDE, "from_stn"), null);
    assertThat(inverted.getFilter()).isEqualTo(Filter.INCLUDE);
    assertThat(inverted.retrieveAllProperties()).isTrue();
  }
}
