package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.server.Requests.BLOCK_CAPACITY;
import static org.railcap.server.Requests.CSV;
import static org.railcap.server.Requests.JSON;
import static org.railcap.server.Requests.chained;
import static org.railcap.server.Requests.oneBlock;
import static org.railcap.server.Requests.raw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.server.ServerOptions.Access;
import org.railcap.testing.Rows;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.ExecuteWriter;
import org.railcap.wps.Packing;

/** What the embedded server fetches for a request, and what it will not. */
class ReferencesTest {
  private static final String BLOCKS = "from_stn,to_stn,run_fwd\nSecret,B,30\n";

  @TempDir Path folder;
  private MockServer allowed;
  private MockServer other;
  private WpsServer server;
  private Wps wps;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("blocks.csv"), BLOCKS);
    allowed = new MockServer();
    other = new MockServer().replies(200, CSV, BLOCKS);
    Access access = new Access(Optional.empty(), List.of(allowed.authority()), List.of());
    server = WpsServer.start(ServerOptions.loopback().with(access).publishing(folder));
    wps = Wps.of(server);
  }

  @AfterEach
  void stop() {
    server.close();
    allowed.close();
    other.close();
    System.clearProperty("railcap.maxInputBytes");
  }

  @Test
  void fetchesFromAnAllowedHostWithItsBodyAndHeaders() {
    allowed.redirects("/moved").replies(200, CSV, BLOCKS);
    Execute.Data body = new Execute.Data("", "<GetFeature/>".getBytes(UTF_8), Packing.TEXT);

    assertThat(
            stations(new Reference(allowed.url("/wfs"), CSV, Map.of("Authorization", "k"), body)))
        .containsExactly("Secret");
    assertThat(allowed.seen())
        .last()
        .isEqualTo(new MockServer.Seen("POST", "/moved", "k", "<GetFeature/>"));
  }

  @Test
  void fetchesFromNoOtherHostNotEvenByRedirect() {
    allowed.redirects(other.url("/blocks.csv"));

    assertThat(failure(other.url("/blocks.csv"))).startsWith("Bad input:").contains("--allow-host");
    assertThat(failure(allowed.url("/blocks.csv"))).contains("--allow-host");
    assertThat(failure("http://" + allowed.authority() + "@" + other.authority() + "/"))
        .contains("--allow-host");
    assertThat(other.seen()).isEmpty();
  }

  @Test
  void readsNoLocalFile() {
    Path file = folder.resolve("blocks.csv");
    allowed.redirects(file.toUri().toString());

    for (Object address : List.of(file.toUri(), "jar:" + file.toUri() + "!/a", allowed.url("/"))) {
      assertThat(failure(address.toString())).contains("http or https");
    }
    assertThat(failure(file.toString())).startsWith("Bad input:");
    assertThat(wps.failure(request(Requests.literal(file)))).doesNotContain("Secret");
  }

  @Test
  void readsNoExternalEntity() {
    for (Object address : List.of(folder.resolve("blocks.csv").toUri(), other.url("/a.dtd"))) {
      String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + address + "'>]>";
      String execute = doctype + "<Execute><Identifier>&e;</Identifier></Execute>";
      String gml = doctype + "<FeatureCollection><member>&e;</member></FeatureCollection>";
      Execute.Data body = new Execute.Data("", execute.getBytes(UTF_8), Packing.TEXT);

      assertThat(Wps.complaint(wps.post(execute))).contains("DOCTYPE").doesNotContain("Secret");
      assertThat(wps.failure(request(new Reference(Execute.OWN_WPS, "", Map.of(), body))))
          .contains("DOCTYPE");
      assertThat(wps.failure(request(Requests.csv(gml)))).startsWith("Bad input:");
    }
    assertThat(other.seen()).isEmpty();
  }

  @Test
  void givesUpOnWhatAnAllowedHostCannotGive() {
    allowed.replies(404, CSV, "gone").replies(200, CSV, BLOCKS.repeat(200)).redirects("/again");
    System.setProperty("railcap.maxInputBytes", "4000");

    assertThat(failure(allowed.url("/"))).contains("HTTP 404");
    assertThat(failure(allowed.url("/"))).startsWith("Over a limit:").contains("maxInputBytes");
    assertThat(failure(allowed.url("/"))).contains("redirects too often");
  }

  @Test
  void takesTheStoredOutputOfAnEarlierJob() {
    Execute.Wanted stored = new Execute.Wanted("blocks", JSON, true);
    String address =
        wps.post(
                Requests.document(BLOCK_CAPACITY, oneBlock("A", 30), Execute.Mode.DOCUMENT, stored))
            .all("ProcessOutputs", "Output", "Reference")
            .get(0)
            .attribute("href");

    assertThat(stations(Reference.to(address, JSON))).containsExactly("A");
    assertThat(failure(address.replace("blocks.json", "../blocks.json")))
        .contains("Unknown output");
  }

  @Test
  void givesPublishedLayersOnlyWhole() {
    String query = "<GetFeature><Query typeName='rail:blocks'>%s</Query></GetFeature>";
    String byName = Execute.OWN_WFS + "?request=GetFeature&typeName=";

    assertThat(stations(Requests.posted(Execute.OWN_WFS, query.formatted("").getBytes(UTF_8))))
        .containsExactly("Secret");
    Value filtered = Requests.posted(Execute.OWN_WFS, query.formatted("<Filter/>").getBytes(UTF_8));
    assertThat(wps.failure(request(filtered))).contains("only whole");
    assertThat(failure(byName + "rail:blocks&cql_filter=a=1")).contains("only whole");
    assertThat(failure(byName + "rail:../blocks2")).contains("is published. Give one of blocks");
  }

  @Test
  void passesOnTheWarningsOfAChainedStep() {
    Execute step = request(Requests.csv("from_stn,to_stn,run_fwd,epsilom\nA,B,30,0.1"));
    Execute outer = raw(BLOCK_CAPACITY, Map.of("blocks", chained(step)), "warnings", JSON);

    assertThat(new Rows(Wps.table(wps.execute(outer).bytes())).texts("message"))
        .anyMatch(message -> message.startsWith("rail:BlockCapacity: The column epsilom"));
  }

  @Test
  void refusesAChainPastTheNestingLimitEvenAsText() {
    Execute request = raw(BLOCK_CAPACITY, oneBlock("A", 30), "blocks", JSON);
    for (int step = 0; step < 13; step++) {
      Execute.Data body = new Execute.Data("", ExecuteWriter.write(request), Packing.TEXT);
      request = request(new Reference(Execute.OWN_WPS, "", Map.of(), body));
    }

    assertThat(wps.failure(request)).startsWith("Over a limit:").contains("maxNesting");
  }

  private static Execute request(Value blocks) {
    return raw(BLOCK_CAPACITY, Map.of("blocks", blocks), "blocks", JSON);
  }

  private List<String> stations(Value blocks) {
    return new Rows(Wps.table(wps.execute(request(blocks)).bytes())).texts("from_stn");
  }

  private String failure(String address) {
    return wps.failure(request(Reference.to(address, CSV)));
  }
}
