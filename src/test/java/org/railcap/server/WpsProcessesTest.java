package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.railcap.server.Requests.CSV;
import static org.railcap.server.Requests.JSON;
import static org.railcap.server.Target.WPS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.client.RemoteRun;
import org.railcap.format.Bundle;
import org.railcap.format.ReadOptions;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.FileInput;
import org.railcap.frame.Input;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.Runner;
import org.railcap.solver.Monitor;
import org.railcap.table.Column;
import org.railcap.table.Field;
import org.railcap.table.Table;
import org.railcap.testing.Rows;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;

/** The WPS suite for each process: its sample goes in and out by every way that is offered. */
class WpsProcessesTest {
  private static final String GML = "text/xml; subtype=wfs-collection/1.0";
  private static final String ZIP = "application/zip";
  private static final List<String> TABLE_TYPES =
      Encoding.TABLES.stream().map(Encoding::mimeType).toList();

  static List<Sample> samples() {
    return Target.SAMPLES;
  }

  static Stream<Sample> optimisers() {
    return samples().stream().filter(Sample::optimises);
  }

  /** An optimiser reads its layers as any process does, so one format shows enough. */
  static Stream<Arguments> inlineFormats() {
    return samples().stream()
        .flatMap(
            sample ->
                Stream.of(JSON, CSV, GML)
                    .limit(sample.optimises() ? 1 : 3)
                    .map(mimeType -> Arguments.of(sample, mimeType)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isDescribedAsDeclared(Sample sample) {
    Declaration declaration = sample.declaration();
    Element process =
        WPS.get("DescribeProcess&identifier=" + declaration.identifier()).children().get(0);

    assertThat(process.all("DataInputs", "Input"))
        .map(Element::identifier)
        .containsExactlyElementsOf(declaration.inputs().stream().map(Input::name).toList());
    for (Element described : process.all("DataInputs", "Input")) {
      Input input = declaration.input(described.identifier()).orElseThrow();
      if (input instanceof Param<?> param) {
        assertThat(described.all("LiteralData", "AllowedValues", "Value"))
            .map(Element::text)
            .containsExactlyElementsOf(param.kind().choices());
        assertThat(described.find("LiteralData", "DefaultValue").isPresent())
            .isEqualTo(param.fallback().isPresent());
      } else {
        List<String> types = input instanceof FileInput ? FileInput.MIME_TYPES : TABLE_TYPES;
        assertThat(described.find("ComplexData").orElseThrow().text())
            .contains(types.stream().map(type -> ">" + type + "</MimeType>").toList());
      }
    }
    assertThat(process.all("ProcessOutputs", "Output"))
        .zipSatisfy(
            declaration.outputs(),
            (described, output) -> {
              assertThat(described.identifier()).isEqualTo(output.name());
              assertThat(described.all("ComplexOutput", "Supported", "Format", "MimeType"))
                  .map(Element::text)
                  .startsWith(offered(output).get(0))
                  .containsAll(offered(output));
            });
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesEachOutputOfABundleInEachFormat(Sample sample) {
    List<Wanted> wanted = new ArrayList<>();
    for (Output output : sample.declaration().outputs()) {
      offered(output).stream()
          // GeoServer makes no shapefile of a table without geometry.
          .filter(type -> Target.EMBEDDED || !type.equals(ZIP) || hasGeometry(sample, output))
          .forEach(
              type ->
                  wanted.add(new Wanted(output.name(), type, byReference(type, wanted.size()))));
    }

    List<Element> outputs = run(sample, sample.bundled(), Mode.ASYNCHRONOUS, wanted);

    assertThat(outputs).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      Output output = sample.declaration().output(outputs.get(i).identifier()).orElseThrow();
      byte[] bytes = WPS.bytes(outputs.get(i));
      if (output.isPicture()) {
        assertThat(new String(bytes, UTF_8)).contains("<svg").containsPattern("(</svg>|/>)\\s*$");
      } else {
        assertSameFigures(sample, output, members(bytes), wanted.get(i).mimeType());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("inlineFormats")
  void takesLayersInline(Sample sample, String mimeType) {
    Map<String, Value> values = sample.values();
    sample.layers().forEach((name, t) -> values.put(name, Requests.inline(name, t, mimeType)));
    Output first = sample.declaration().outputs().get(0);

    List<Element> outputs =
        run(sample, values, Mode.DOCUMENT, List.of(new Wanted(first.name(), JSON, false)));

    assertSameFigures(sample, first, members(WPS.bytes(outputs.get(0))), mimeType);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void takesPublishedLayers(Sample sample) throws IOException {
    assumeFalse(Target.WORKSPACE.isEmpty(), "Needs the samples published, and -Dwps.workspace");
    Map<String, String> published = new HashMap<>();
    for (String layer : sample.layers().keySet()) {
      published.put(layer, Target.WORKSPACE + ":" + sample.publishedName(layer));
    }

    Results results = remote(sample).run(sample.literals(), published, Monitor.SILENT);

    for (Output output : sample.declaration().ownOutputs()) {
      if (!output.isPicture()) {
        assertSameFigures(sample, output, List.of(results.table(output.name())), "WFS");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheCommandLineExactlyWhatALocalRunGives(Sample sample) throws IOException {
    Results remote = remote(sample).run(sample.commandInputs(), Map.of(), Monitor.SILENT);

    assertThat(remote.tables().get(sample.declaration().outputs().get(0).name()).size())
        .isPositive();
    if (repeatable(sample)) {
      Results local = sample.local();
      assertThat(remote.first()).isEqualTo(local.first());
      assertThat(remote.tables().keySet()).containsExactlyElementsOf(local.tables().keySet());
      local.tables().forEach((n, t) -> assertThat(whole(remote.table(n))).isEqualTo(whole(t)));
      assertThat(remote.pictures()).isEqualTo(local.pictures());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gtfs", "bundle"})
  void takesAFeedFromTheCommandLine(String input) throws IOException {
    Sample sample = Target.sample("BuildBlocks");
    Map<String, Source> feed =
        Map.of(input, new Source.OnDisk(Path.of("test-data/branch-line-gtfs")));

    Results remote = remote(sample).run(feed, Map.of(), Monitor.SILENT);

    Runner.run(sample.process(), feed, Monitor.SILENT)
        .tables()
        .forEach((name, table) -> assertThat(whole(remote.table(name))).isEqualTo(whole(table)));
  }

  @ParameterizedTest
  @MethodSource("optimisers")
  void canBeDismissed(Sample sample) {
    Map<String, Value> values = sample.bundled();
    values.put(Common.TIME_LIMIT.name(), Requests.literal(60));
    Element accepted =
        WPS.post(Requests.document(sample.declaration().identifier(), values, Mode.ASYNCHRONOUS));
    String job = "&executionId=" + Wps.jobId(accepted);

    // A job that GeoServer is just ending may have no status, or trip over its deleted folder.
    Idler.await(() -> status(job).matches("(?s).*Process(Started|Succeeded).*"));

    assertThat(Wps.complaint(WPS.get("Dismiss" + job))).contains("dismissed");
    Idler.await(() -> status(job).matches("(?s).*(Unknown execution id|response.xml).*"));
  }

  private static String status(String job) {
    return new String(WPS.fetch("GetExecutionStatus" + job).bytes(), UTF_8);
  }

  private static boolean hasGeometry(Sample sample, Output output) {
    return sample.optimises()
        ? output.name().equals("blocks")
        : sample.local().table(output.name()).shapes().isPresent();
  }

  /** Every other one. GeoServer would store all flavours of GML in one file. */
  private static boolean byReference(String mimeType, int index) {
    return index % 2 == 0 && (mimeType.equals(GML) || !mimeType.matches("text/xml.*|.*wfs.*"));
  }

  private static List<Element> run(
      Sample sample, Map<String, Value> values, Mode mode, List<Wanted> wanted) {
    Execute request = new Execute(sample.declaration().identifier(), values, wanted, mode, false);
    return Wps.valid(WPS.execute(request)).all("ProcessOutputs", "Output");
  }

  /** The computed columns are those of a local run. A search by the clock need only give rows. */
  private static void assertSameFigures(
      Sample sample, Output output, List<Table> parts, String way) {
    List<List<String>> actual = parts.stream().flatMap(t -> figures(output, t).stream()).toList();
    String what = sample + " " + output.name() + " by " + way;
    if (repeatable(sample) && !output.equals(Common.WARNINGS)) {
      assertThat(actual)
          .as(what)
          .containsExactlyInAnyOrderElementsOf(
              figures(output, sample.local().table(output.name())));
    } else if (output.equals(sample.declaration().outputs().get(0))) {
      assertThat(actual).as(what).isNotEmpty();
    }
  }

  /** The tables in an answer: shapefiles come as one for each sort of geometry. */
  private static List<Table> members(byte[] file) {
    try (Bundle bundle = Sources.open(new Source.Uploaded("answer", file), ReadOptions.DETECT)) {
      return bundle.names().stream().map(name -> bundle.find(name).orElseThrow()).toList();
    }
  }

  /** Each row's computed cells, spelt alike whatever the format. Some formats omit blanks. */
  private static List<List<String>> figures(Output output, Table table) {
    return new Rows(table)
        .all().stream()
            .map(row -> output.added().stream().map(field -> figure(field, row)).toList())
            .toList();
  }

  private static String figure(Field<?> field, Rows.One row) {
    String name = field.name();
    if (row.table().column(name).isEmpty() || row.text(name).isEmpty()) {
      return "";
    }
    return switch (field.kind().type()) {
      case INTEGER, DECIMAL -> String.format("%.4f", row.number(name));
      case BOOLEAN -> String.valueOf(row.flag(name));
      case TEXT, UNTYPED -> row.text(name).substring(0, Math.min(row.text(name).length(), 100));
    };
  }

  private static List<Object> whole(Table table) {
    return List.of(
        new Rows(table).dump(),
        table.columns().stream().map(Column::type).toList(),
        Objects.toString(table.shapes().map(shapes -> shapes.name() + shapes.crs())));
  }

  private static boolean repeatable(Sample sample) {
    return Target.EMBEDDED || !sample.optimises();
  }

  private static RemoteRun remote(Sample sample) {
    return new RemoteRun(WPS.endpoint(), sample.declaration());
  }

  private static List<String> offered(Output output) {
    return output.isPicture() ? List.of(Output.PICTURE_MIME_TYPE) : TABLE_TYPES;
  }
}
