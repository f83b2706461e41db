package org.railcap.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @Test
  void theReferenceSaysWhatTheDeclarationsSay() throws IOException {
    Path page = Path.of("docs/reference.md");
    if (System.getProperty("railcap.rewrite") != null) {
      Files.writeString(page, Reference.markdown());
    }
    assertThat(page)
        .as("Rewrite it with -Drailcap.rewrite")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(Reference.markdown());
  }

  @Test
  void everyLinkLeadsToAFileAndTheReadmeListsEveryPage() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    Path readme = Path.of("README.md");
    assertThat(Files.readString(readme))
        .contains(pages.stream().map(page -> "(docs/" + page.getFileName()).toList());
    pages.add(readme);
    for (Path page : pages) {
      Matcher link = LINK.matcher(Files.readString(page));
      while (link.find()) {
        assertThat(page.resolveSibling(link.group(1))).as("A link in " + page).exists();
      }
    }
  }
}
