package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.railcap.server.Requests.BLOCK_CAPACITY;
import static org.railcap.server.Requests.CSV;
import static org.railcap.server.Requests.JSON;
import static org.railcap.server.Requests.chained;
import static org.railcap.server.Requests.csv;
import static org.railcap.server.Requests.document;
import static org.railcap.server.Requests.literal;
import static org.railcap.server.Requests.oneBlock;
import static org.railcap.server.Requests.raw;
import static org.railcap.server.Target.WPS;

import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.client.Answer;
import org.railcap.process.Catalog;
import org.railcap.table.Table;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;
import org.railcap.testing.Shell;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;

/** The WPS suite for the protocol: what a client may count on from either server. */
class WpsProtocolTest {
  private static final String BLOCKS = "test-data/three-routes/blocks.csv";
  private static final String NAMESPACES =
      " xmlns:wps='http://www.opengis.net/wps/1.0.0' xmlns:ows='http://www.opengis.net/ows/1.1'";

  @Test
  void listsEveryProcess() {
    Element posted = WPS.post("<wps:GetCapabilities service='WPS'" + NAMESPACES + "/>");

    for (Element capabilities : List.of(WPS.get("GetCapabilities"), posted)) {
      assertThat(capabilities.all("ProcessOfferings", "Process"))
          .map(Element::identifier)
          .containsAll(Catalog.all().stream().map(p -> p.declaration().identifier()).toList());
    }
  }

  @Test
  void describesSeveralProcessesByPost() {
    Element described =
        WPS.post(
            "<wps:DescribeProcess service='WPS' version='1.0.0'"
                + NAMESPACES
                + "><ows:Identifier>rail:BlockCapacity</ows:Identifier>"
                + "<ows:Identifier>rail:BuildBlocks</ows:Identifier></wps:DescribeProcess>");

    assertThat(described.children())
        .map(Element::identifier)
        .containsExactly(BLOCK_CAPACITY, "rail:BuildBlocks");
  }

  @Test
  void executesByKeyValuePairs() {
    String blocks = "from_stn,to_stn,run_fwd,run_back\nتهران,B,30,30";
    String inputs = "blocks=" + blocks + "@mimetype=text/csv;opMinutes=0;closedMinutes=240";

    byte[] answer =
        WPS.fetch(
                "Execute&identifier=rail:BlockCapacity&DataInputs="
                    + URLEncoder.encode(inputs, UTF_8)
                    + "&RawDataOutput=blocks=@mimetype=application/json")
            .bytes();

    Rows.One block = new Rows(Wps.table(answer)).where("from_stn", "تهران");
    assertThat(block.number("cap_total")).isEqualTo(20);
  }

  @Test
  void givesTheRawOutputThatResultNames() {
    Map<String, Value> inputs = Target.sample("BlockCapacity").bundled();
    inputs.put("result", literal("routes"));

    Table routes = Wps.table(WPS.execute(raw(BLOCK_CAPACITY, inputs, "routes", CSV)).bytes());

    assertThat(new Rows(routes).texts("route"))
        .containsExactly("Yazd-Bafq", "Arak-Dorud", "Semnan-Shahrud");
  }

  @Test
  void givesEveryOutputIfNoneIsNamed() {
    Element response = WPS.post(document(BLOCK_CAPACITY, oneBlock("A", 30), Mode.DOCUMENT));

    assertThat(response.all("ProcessOutputs", "Output"))
        .map(Element::identifier)
        .containsExactly("blocks", "routes", "warnings");
  }

  @Test
  void repeatsTheInputsOnRequest() {
    List<Wanted> outputs = List.of(new Wanted("blocks", JSON, false));

    Answer answer =
        WPS.execute(new Execute(BLOCK_CAPACITY, oneBlock("A", 30), outputs, Mode.DOCUMENT, true));

    // GeoServer leaves out the identifiers of the outputs that it repeats, against the schema.
    Element response = Target.EMBEDDED ? Wps.valid(answer) : Wps.parse(answer.bytes());
    assertThat(response.all("DataInputs", "Input"))
        .map(Element::identifier)
        .containsExactlyInAnyOrder("blocks", "opMinutes", "closedMinutes");
    assertThat(response.all("OutputDefinitions", "Output")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, CSV, "text/xml; subtype=wfs-collection/1.1", "application/gml+xml"})
  void keepsTheTextOfUsers(String mimeType) {
    String name = "<b>قم & ]]> 's</b>";

    byte[] answer =
        WPS.execute(raw(BLOCK_CAPACITY, oneBlock(name, 30), "blocks", mimeType)).bytes();

    assertThat(new Rows(Wps.table(answer)).texts("from_stn")).containsExactly(name);
  }

  @Test
  void givesGeoJsonInLongitudeAndLatitude() {
    Map<String, Value> inputs =
        Map.of(
            "blocks",
            csv("from_stn,to_stn,run_fwd,wkt\nA,B,30,\"LINESTRING (500000 0, 510000 0)\""),
            "crs",
            literal("EPSG:32640"));

    Table blocks = Wps.table(WPS.execute(raw(BLOCK_CAPACITY, inputs, "blocks", JSON)).bytes());

    assertThat(blocks.geometry(0).getCoordinate().x).isCloseTo(57, within(1e-4));
  }

  @Test
  void reportsEveryFaultOfABadLayer() {
    Map<String, Value> inputs = Map.of("blocks", csv("from_stn,to_stn,run_fwd\nA,B,fast\nB,C,-4"));

    for (Mode mode : Mode.values()) {
      assertThat(
              WPS.failure(document(BLOCK_CAPACITY, inputs, mode, new Wanted("blocks", "", false))))
          .startsWith("Bad input:")
          .contains("row 1", "row 2", "run_fwd")
          .doesNotContain("Exception");
    }
    assertThat(Wps.complaint(WPS.post(raw(BLOCK_CAPACITY, inputs, "blocks", JSON))))
        .startsWith("Process failed during execution\nBad input:");
  }

  @Test
  void reportsWhatDoesNotExist() {
    assertThat(Wps.complaint(WPS.get("DescribeProcess&identifier=rail:Nothing")))
        .contains("No such process");
    assertThat(WPS.failure(raw(BLOCK_CAPACITY, Map.of("zz", literal(1)), "blocks", JSON)))
        .contains("No such parameter: zz");
    assertThat(Wps.complaint(WPS.get("GetExecutionStatus&executionId=none")))
        .contains("Unknown execution id");
  }

  @Test
  void chainsRecordsToBlockCapacityToRouteCapacity() {
    Sample records = Target.sample("TrafficStatistics");
    Execute traffic = raw("rail:TrafficStatistics", records.bundled(), "blocks", JSON);
    Execute blocks = raw(BLOCK_CAPACITY, Map.of("blocks", chained(traffic)), "blocks", JSON);
    Execute stations = raw("rail:StationCapacity", records.bundled(), "stations", JSON);
    Map<String, Value> inputs = records.bundled();
    inputs.putAll(Map.of("blocks", chained(blocks), "stations", chained(stations)));

    byte[] answer = WPS.execute(raw("rail:RouteCapacity", inputs, "routes", JSON)).bytes();

    Rows.One route = new Rows(Wps.table(answer)).where("route", "Yazd-Bafq");
    assertThat(route.number("capacity")).isCloseTo(11.714, within(1e-3));
    assertThat(route.text("limit_at")).isEqualTo("Bafq");
    assertThat(route.text("next_at")).isEqualTo("Mehrdad - Bahram Gur");
  }

  @Test
  void reportsTheFailureOfAChainedStep() {
    Execute broken = raw(BLOCK_CAPACITY, oneBlock("A", -1), "blocks", JSON);

    assertThat(WPS.failure(raw(BLOCK_CAPACITY, Map.of("blocks", chained(broken)), "blocks", JSON)))
        .startsWith("Bad input:")
        .contains("run_fwd");
  }

  @Test
  void servesOwsLib() throws URISyntaxException {
    assertThat(owsLib(Path.of(BLOCKS)))
        .contains("listed True", "outputs blocks routes warnings", "Yazd-Bafq 13.6");
  }

  @Test
  void servesTheOpenGeoLabsPlugin(@TempDir Path folder) throws URISyntaxException {
    assumeTrue(Target.EMBEDDED, "GeoServer does not take layers without a mime type");
    Needs.tool("ogr2ogr");
    Path gml = folder.resolve("blocks.gml");
    Shell.run("ogr2ogr", "-oo", "KEEP_GEOM_COLUMNS=NO", "-a_srs", "EPSG:4326", gml, BLOCKS).ok();

    assertThat(owsLib(gml)).contains("Yazd-Bafq 13.6", "Arak-Dorud 12.7");
  }

  private static String owsLib(Path layer) throws URISyntaxException {
    Path script = Path.of(WpsProtocolTest.class.getResource("owslib_client.py").toURI());
    return Shell.run(Needs.python("owslib"), script, WPS.endpoint(), layer).ok();
  }
}
