package org.railcap.docs;

import java.util.List;
import java.util.Locale;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.process.Catalog;
import org.railcap.table.Field;

/** The process reference, written from the declarations. */
final class Reference {
  private final StringBuilder page = new StringBuilder();

  static String markdown() {
    Reference reference = new Reference();
    reference.common();
    Catalog.all().stream().map(RailProcess::declaration).forEach(reference::process);
    return reference.page.toString();
  }

  private void common() {
    page.append(
        """
        # Process reference

        Generated from the declarations by `mvn test -Dtest=ReferenceTest -Drailcap.rewrite`.
        On the command line, processes, inputs and outputs have these names in kebab-case.
        An output that annotates a layer also keeps that layer's own columns, rows and geometry.

        """);
    for (RailProcess process : Catalog.all()) {
      Declaration declaration = process.declaration();
      page.append(
          "- ["
              + declaration.identifier()
              + "](#rail"
              + declaration.name().toLowerCase(Locale.ROOT)
              + "): "
              + declaration.title()
              + "\n");
    }
    page.append("\n## Every process\n");
    inputs(Declaration.of("", "", "").inputs());
    output(Common.WARNINGS);
  }

  private void process(Declaration declaration) {
    page.append(
        "\n## " + declaration.identifier() + "\n\n" + declaration.description() + "\n\n```\n");
    declaration
        .examples()
        .forEach(
            example -> page.append("./railcap " + declaration.command() + " " + example + "\n"));
    page.append("```\n");
    inputs(declaration.ownInputs());
    for (LayerInput layer : declaration.layers()) {
      header("Column of input `" + layer.name() + "`", "Value", "Meaning");
      for (Field<?> field : layer.fields()) {
        row(
            "`" + field.name() + "`" + (layer.needed().contains(field) ? " (required)" : ""),
            field.kind().description(),
            field.description());
      }
    }
    declaration.ownOutputs().forEach(this::output);
  }

  private void inputs(List<Input> inputs) {
    header("Input", "Value", "Default", "Meaning");
    for (Input input : inputs) {
      String value = input instanceof LayerInput ? "a layer" : "a file";
      String fallback = input.required() ? "required" : "";
      if (input instanceof Param<?> param) {
        value =
            param.name().equals(Common.RESULT)
                ? "the name of an output"
                : param.kind().description();
        fallback = param.fallbackText().orElse(fallback);
      }
      row("`" + input.name() + "`", value, fallback, input.description());
    }
  }

  private void output(Output output) {
    page.append(
        "\n**Output `"
            + output.name()
            + "`**"
            + (output.isPicture() ? " (SVG)" : "")
            + ": "
            + output.description()
            + "\n");
    if (!output.added().isEmpty() || !output.filled().isEmpty()) {
      header("Column", "Meaning");
      output.filled().forEach(field -> row("`" + field.name() + "`", field.description()));
      output
          .added()
          .forEach(field -> row("`" + field.name() + "`", field.description() + choices(field)));
    }
  }

  private static String choices(Field<?> field) {
    return field.kind().choices().isEmpty()
        ? ""
        : " Values: " + String.join(", ", field.kind().choices()) + ".";
  }

  private void header(String... cells) {
    page.append('\n');
    row(cells);
    page.append("|" + "---|".repeat(cells.length) + "\n");
  }

  private void row(String... cells) {
    for (String cell : cells) {
      page.append("| ").append(cell.replace("|", "\\|").replace("*", "\\*")).append(' ');
    }
    page.append("|\n");
  }
}
