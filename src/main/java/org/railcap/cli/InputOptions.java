package org.railcap.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.railcap.format.Source;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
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
                input.name(), input instanceof Param<?> ? text : new Source.OnDisk(Path.of(text)));
          }
        });
    return values;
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
