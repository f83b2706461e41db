package org.railcap.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railcap.cli.Main;
import org.railcap.format.Results;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.table.Field;
import org.railcap.table.Names;
import org.railcap.testing.Job;

/** What holds for every declaration. */
class CatalogTest {
  static Stream<String> names() {
    return Catalog.all().stream().map(process -> process.declaration().name());
  }

  private static Declaration declaration(String name) {
    return Catalog.find(name).map(RailProcess::declaration).orElseThrow();
  }

  private static String run(List<String> command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(new PrintWriter(out), new PrintWriter(err), command.toArray(String[]::new));
    assertThat(status).as(command + "\n" + err).isZero();
    return out.toString();
  }

  @ParameterizedTest
  @MethodSource("names")
  void namesFollowTheConventions(String name) {
    Declaration declaration = declaration(name);
    assertThat(declaration.inputs())
        .extracting(Input::name)
        .doesNotHaveDuplicates()
        .allMatch(n -> n.matches("[a-z][a-zA-Z0-9]*"));
    for (Output output : declaration.outputs()) {
      List<Field<?>> fields =
          Stream.concat(output.added().stream(), output.filled().stream()).toList();
      assertThat(fields)
          .extracting(Field::name)
          .doesNotHaveDuplicates()
          .allMatch(n -> n.matches("[a-z][a-z0-9_]{0,9}"));
      assertThat(fields).extracting(Field::description).allMatch(text -> text.endsWith("."));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theExamplesInTheHelpRun(String name) {
    Declaration declaration = declaration(name);
    assertThat(declaration.examples()).isNotEmpty();
    assertThat(run(List.of(declaration.command(), "--help"))).contains("Examples:", "--bundle");
    for (String example : declaration.examples()) {
      Results results = job(name, example).run();
      assertThat(results.tables().values()).as(example).anyMatch(table -> table.size() > 0);
    }
  }

  /** An example's flags as inputs. Its search counts steps, so that the test is repeatable. */
  private static Job job(String name, String example) {
    Declaration declaration = declaration(name);
    Job job = Job.of(Catalog.find(name).orElseThrow());
    for (String option : example.substring(2).split(" --")) {
      String[] words = option.replace("'", "").split(" ", 2);
      Input input =
          declaration.inputs().stream()
              .filter(i -> Names.kebab(i.name()).equals(words[0]))
              .findFirst()
              .orElse(null);
      if (input == null) {
        assertThat(words[0]).isIn("out", "format");
      } else {
        String value = words.length > 1 ? words[1] : "true";
        job.with(input.name(), input instanceof Param<?> ? value : Path.of(value));
      }
    }
    return declaration.input("timeLimit").isPresent() ? job.with("timeLimit", 0.3) : job;
  }
}
