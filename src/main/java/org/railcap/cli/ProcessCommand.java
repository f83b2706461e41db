package org.railcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.railcap.format.Results;
import org.railcap.frame.Declaration;
import org.railcap.frame.RailProcess;
import org.railcap.table.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command of one process, built from its declaration. */
final class ProcessCommand implements Callable<Integer> {
  private final RailProcess process;
  private final CommandSpec spec;
  private final InputOptions inputs;
  private final ServerOption server;
  private final Destination destination = new Destination();
  private final OptionSpec quiet =
      OptionSpec.builder("--quiet")
          .type(boolean.class)
          .initialValue(false)
          .description("Show no progress.")
          .build();

  ProcessCommand(RailProcess process) {
    this.process = process;
    Declaration declaration = process.declaration();
    spec = CommandSpec.wrapWithoutInspection(this).name(declaration.command());
    inputs = new InputOptions(declaration, spec);
    spec.addMixin("destination", CommandSpec.forAnnotatedObject(destination));
    server = new ServerOption(spec);
    spec.addOption(quiet);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.usageMessage()
        .width(100)
        .longOptionsMaxWidth(28)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .header(declaration.title() + ".")
        .description(declaration.description().replace("%", "%%") + "%n")
        .footer(footer(declaration));
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Map<String, String> published = server.takePublished(process.declaration());
    Map<String, Object> values = inputs.values();
    destination.check(process.declaration(), values);
    Results results;
    try (ConsoleProgress progress = new ConsoleProgress(err, quiet.<Boolean>getValue())) {
      results = server.run(process, values, published, progress);
    }
    destination.deliver(process.declaration(), results, out, err);
    out.flush();
    TablePrinter.printWarnings(results, err);
    return 0;
  }

  private static String[] footer(Declaration declaration) {
    return Stream.of(
            Stream.of("%nOutputs:"),
            declaration.outputs().stream()
                .map(
                    o ->
                        String.format("  %-14s %s", Names.kebab(o.name()), o.description())
                            .replace("%", "%%")),
            Stream.of("%nExamples:"),
            declaration.examples().stream()
                .map(e -> "  railcap " + declaration.command() + " " + e))
        .flatMap(lines -> lines)
        .toArray(String[]::new);
  }
}
