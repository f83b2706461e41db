package org.railcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.railcap.fault.Refusal;
import org.railcap.frame.RailProcess;
import org.railcap.process.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The command line. It exits with 0 when done, 2 on bad input, 3 if no plan exists, else 1. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Logger.getLogger("").setLevel(Level.WARNING);
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandSpec root = CommandSpec.create().name("railcap").mixinStandardHelpOptions(true);
    root.version(
        "railcap "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "unpackaged"));
    root.usageMessage()
        .width(100)
        .description("Railway capacity analysis. Each command has its own --help.")
        .footer(
            "%nExamples:",
            "  railcap block-capacity --bundle test-data/three-routes",
            "  railcap line-capacity --bundle test-data/badrud-ardakan --closed-minutes 240 --out"
                + " results.gpkg",
            "  railcap serve --port 8080",
            "%nExit status: 0 done, 2 bad input, 3 no feasible plan, 1 anything else.");
    CommandLine commands = new CommandLine(root);
    for (RailProcess process : Catalog.all()) {
      commands.addSubcommand(new ProcessCommand(process).spec());
    }
    commands.addSubcommand(new ServeCommand(out)).addSubcommand(new ExecuteCommand(out, err));
    int status =
        commands
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(Main::misused)
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
            .execute(args.length == 0 ? new String[] {"--help"} : args);
    out.flush();
    err.flush();
    return status;
  }

  private static int misused(CommandLine.ParameterException e, String[] args) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return Refusal.Reason.BAD_INPUT.exitStatus();
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof Refusal refusal) {
      err.println(refusal.getMessage());
      return refusal.reason().exitStatus();
    }
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      err.println("Failed: " + e.getMessage());
    } else {
      err.println("Failed through a fault in railcap. Please report it with these lines:");
      e.printStackTrace(err);
    }
    return 1;
  }
}
