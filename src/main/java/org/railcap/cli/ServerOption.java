package org.railcap.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.railcap.client.Endpoint;
import org.railcap.client.RemoteRun;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.frame.Declaration;
import org.railcap.frame.LayerInput;
import org.railcap.frame.RailProcess;
import org.railcap.frame.Runner;
import org.railcap.solver.Monitor;
import org.railcap.table.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The choice of where a command runs: here, or with {@code --server} on a WPS. */
final class ServerOption {
  static final String HELP =
      "The URL of a GeoServer or railcap server to run on. A login is read from RAILCAP_USER and"
          + " RAILCAP_PASSWORD.";

  private static final String PUBLISHED = "wfs:";

  private final CommandSpec command;
  private final OptionSpec option =
      OptionSpec.builder("--server")
          .type(String.class)
          .paramLabel("URL")
          .description(HELP + " Name a layer published there as in wfs:rail:blocks.")
          .build();

  ServerOption(CommandSpec command) {
    this.command = command;
    command.addOption(option);
  }

  Results run(
      RailProcess process, Map<String, ?> inputs, Map<String, String> published, Monitor progress)
      throws IOException {
    String server = option.getValue();
    if (server == null) {
      if (!published.isEmpty()) {
        throw Refusal.badInput(
            String.join(", ", published.keySet())
                + ": a published layer is read by its server. Name that with --server.");
      }
      return Runner.run(process, inputs, progress);
    }
    RemoteRun remote = new RemoteRun(Endpoint.of(server, System.getenv()), process.declaration());
    try (Interruption monitor = new Interruption(progress)) {
      return remote.run(inputs, published, monitor);
    }
  }

  /** The published layers by input. Their options are cleared, so that none is read as a file. */
  Map<String, String> takePublished(Declaration declaration) {
    Map<String, String> published = new LinkedHashMap<>();
    for (LayerInput layer : declaration.layers()) {
      OptionSpec given = command.findOption("--" + Names.kebab(layer.name()));
      String text = Objects.toString(given.getValue(), "");
      if (text.startsWith(PUBLISHED)) {
        published.put(layer.name(), text.substring(PUBLISHED.length()));
        given.setValue(null);
      }
    }
    return published;
  }
}
