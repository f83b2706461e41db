package org.railcap.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.process.Catalog;
import org.railcap.table.Names;

/** Holds the samples of the web map to the first example of each process. */
class SamplesTest {
  @Test
  void eachProcessHasItsFirstExampleAsItsSample() throws IOException {
    String listed =
        Files.readString(Path.of("src/main/resources/org/railcap/web/samples.json"))
            .replaceAll("\\s", "");
    for (var process : Catalog.all()) {
      Declaration declaration = process.declaration();
      List<String> words = List.of(declaration.examples().get(0).split(" +"));
      assertThat(words.get(0)).as(declaration.name()).isEqualTo("--bundle");
      Path folder = Path.of(words.get(1));
      String sample =
          String.format(
              "{\"process\":\"%s\",\"folder\":\"%s\",\"files\":[%s],\"literals\":{%s}}",
              declaration.name(),
              folder.getFileName(),
              String.join(",", files(declaration, folder)),
              String.join(",", literals(declaration, words.subList(2, words.size()))));
      assertThat(listed).contains(sample, quote(folder.getFileName()) + ":{\"title\"");
    }
  }

  /** The files of the folder that the process reads, in the order of its layers. */
  private static List<String> files(Declaration declaration, Path folder) throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(folder)) {
      names = files.map(file -> file.getFileName().toString()).toList();
    }
    return declaration.layers().stream()
        .flatMap(layer -> names.stream().filter(name -> matches(layer, name.split("\\.")[0])))
        .map(SamplesTest::quote)
        .toList();
  }

  private static List<String> literals(Declaration declaration, List<String> flags) {
    List<String> literals = new ArrayList<>();
    for (int i = 0; i < flags.size(); i += 2) {
      String flag = flags.get(i);
      Input input =
          declaration.inputs().stream().filter(in -> matches(in, flag)).findFirst().orElseThrow();
      literals.add(quote(input.name()) + ":" + quote(flags.get(i + 1)));
    }
    return literals;
  }

  private static boolean matches(Input input, String name) {
    return Names.looseKey(input.name()).equals(Names.looseKey(name));
  }

  private static String quote(Object text) {
    return "\"" + text + "\"";
  }
}
