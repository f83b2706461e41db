package org.railcap.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.format.Source;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
import org.railcap.postgis.PostGis;
import org.railcap.table.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A process's inputs as command-line options. Values stay text: the frame checks them. */
final class InputOptions {
  private final Map<Input, OptionSpec> options = new LinkedHashMap<>();

  InputOptions(Declaration declaration, CommandSpec command) {
    for (Input input : declaration.inputs()) {
      OptionSpec.Builder option =
          OptionSpec.builder("--" + Names.kebab(input.name()))
              .type(String.class)
              .paramLabel("FILE");
      String help = Declaration.help(input);
      if (input instanceof Param<?> param) {
        help += describe(param, option);
      }
      options.put(input, option.description(help.replace("%", "%%")).build());
      command.addOption(options.get(input));
    }
  }

  /** The inputs that were given, by name. */
  Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    options.forEach(
        (input, option) -> {
          String text = option.getValue();
          if (text != null) {
            values.put(
                input.name(),
                input instanceof Param<?> ? text : source(option.longestName(), text));
          }
        });
    return values;
  }

  /** A file, a folder or a database; or one layer of a file, as in network.gpkg:track. */
  private static Source source(String option, String text) {
    if (PostGis.isAddress(text)) {
      return PostGis.source(text, System.getenv());
    }
    if (text.isBlank() || text.contains("://")) {
      throw Refusal.badInput(option + " names no file. Give a path, or a postgresql:// address.");
    }
    // From the second letter on, to pass over a Windows drive.
    for (int colon = text.indexOf(':', 2);
        colon > 0 && !new File(text).exists();
        colon = text.indexOf(':', colon + 1)) {
      if (new File(text.substring(0, colon)).exists()) {
        Source whole = new Source.OnDisk(path(option, text.substring(0, colon)));
        return new Source.Part(whole, text.substring(colon + 1));
      }
    }
    return new Source.OnDisk(path(option, text));
  }

  static Path path(String option, String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw Refusal.badInput(
          option + " is not a path that this system allows. Rename it, or use a UTF-8 locale.");
    }
  }

  private static String describe(Param<?> param, OptionSpec.Builder option) {
    switch (param.kind().type()) {
      case BOOLEAN -> option.paramLabel("BOOL").arity("0..1").fallbackValue("true");
      case INTEGER, DECIMAL -> option.paramLabel("N");
      default -> option.paramLabel("TEXT");
    }
    return (param.kind().choices().isEmpty()
            ? ""
            : " One of " + String.join(", ", param.kind().choices()) + ".")
        + (param.required() ? " Required." : "")
        + param.fallbackText().map(value -> " Default: " + value + ".").orElse("");
  }
}
