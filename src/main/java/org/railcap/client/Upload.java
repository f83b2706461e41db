package org.railcap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.railcap.fault.Refusal;
import org.railcap.format.Bundle;
import org.railcap.format.ReadOptions;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.ExactAnswer;
import org.railcap.frame.FileInput;
import org.railcap.frame.Input;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.limits.Limit;
import org.railcap.process.gtfs.Gtfs;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.ColumnType;
import org.railcap.table.Findings;
import org.railcap.table.Spellings;
import org.railcap.table.Table;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Packing;

/**
 * Turns the inputs of a command into those of a request. The layers are read here, from whatever
 * source, and travel as one bundle, which no server touches. Layers that the process does not take
 * stay on this machine.
 */
record Upload(Declaration declaration, Map<String, ?> inputs, Map<String, String> published) {
  private static final String ZIP = "application/zip";

  Map<String, Value> values() throws IOException {
    Map<String, Value> values = new LinkedHashMap<>();
    published.forEach((input, layer) -> values.put(input, reference(layer)));
    for (Input input : declaration.ownInputs()) {
      if (input instanceof FileInput && inputs.get(input.name()) instanceof Source file) {
        values.put(input.name(), whole(file));
      }
    }
    values.put(
        Common.BUNDLE.name(),
        new Execute.Data(ZIP, ExactAnswer.bundle(layers(values)), Packing.BASE64));
    for (Input input : declaration.inputs()) {
      if (input instanceof Param<?> param && literal(param).isPresent()) {
        values.put(param.name(), new Execute.Literal(text(param)));
      }
    }
    return values;
  }

  /** The name of the output to put first. */
  String first() {
    return literal((Param<?>) declaration.input(Common.RESULT).orElseThrow())
        .map(String::valueOf)
        .orElse(declaration.outputs().get(0).name());
  }

  /** The layers to send. A bundle that is a GTFS feed joins {@code values} instead. */
  private Map<String, Table> layers(Map<String, Value> values) throws IOException {
    ReadOptions options = new ReadOptions(literal(Common.ENCODING), literal(Common.DECIMAL_MARK));
    Map<String, Table> layers = new LinkedHashMap<>();
    for (LayerInput layer : declaration.layers()) {
      if (inputs.get(layer.name()) instanceof Source source) {
        layers.put(layer.name(), Sources.read(source, layer.name(), options));
      }
    }
    if (inputs.get(Common.BUNDLE.name()) instanceof Source source) {
      try (Bundle bundle = Sources.open(source, options)) {
        declaration.layers().stream()
            .map(LayerInput::name)
            .filter(name -> !layers.containsKey(name) && !published.containsKey(name))
            .forEach(name -> bundle.find(name).ifPresent(table -> layers.put(name, table)));
        if (declaration.ownInputs().contains(Gtfs.INPUT) && bundle.names().contains("stop_times")) {
          values.putIfAbsent(Gtfs.INPUT.name(), whole(source));
        }
      }
    }
    return layers;
  }

  /** A feed byte for byte: the file itself, or a zip of the text files in a folder. */
  private static Value whole(Source feed) throws IOException {
    Sources.open(feed, ReadOptions.DETECT).close();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (feed instanceof Source.OnDisk disk && Files.isDirectory(disk.path())) {
      try (Stream<Path> files = Files.list(disk.path());
          ZipOutputStream zip = new ZipOutputStream(bytes)) {
        for (Path file : files.filter(f -> f.toString().matches("(?i).*\\.(txt|csv)")).toList()) {
          zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
          Files.copy(file, zip);
        }
      }
    } else {
      try (InputStream in = feed.open()) {
        in.transferTo(bytes);
      }
    }
    Limit.INPUT_BYTES.check(bytes.size(), "bytes in " + feed.name());
    return new Execute.Data("application/octet-stream", bytes.toByteArray(), Packing.BASE64);
  }

  private static Value reference(String layer) {
    return Execute.Reference.to(
        Execute.OWN_WFS
            + "?service=WFS&version=1.0.0&request=GetFeature&typeName="
            + URLEncoder.encode(layer, UTF_8).replace("%3A", ":"),
        "text/xml");
  }

  /** Numbers and flags are written plainly, since GeoServer reads fewer spellings than we do. */
  private String text(Param<?> param) {
    boolean words = List.of(ColumnType.TEXT, ColumnType.UNTYPED).contains(param.kind().type());
    return words && param.kind().choices().isEmpty()
        ? String.valueOf(inputs.get(param.name()))
        : written(param);
  }

  private <T> String written(Param<T> param) {
    T value = literal(param).orElseThrow();
    return Cells.text(value instanceof Double ? value : param.kind().writer().apply(value));
  }

  private <T> Optional<T> literal(Param<T> param) {
    Object given = inputs.get(param.name());
    if (given == null || Cells.isBlank(given)) {
      return Optional.empty();
    }
    try {
      return Optional.of(param.kind().reader().apply(given, new Spellings(new Findings())));
    } catch (BadValue e) {
      throw Refusal.badInput(param.name() + ": " + e.getMessage());
    }
  }
}
