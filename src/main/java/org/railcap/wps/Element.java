package org.railcap.wps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of a WPS document, known by its local name. What ComplexData and Body hold is kept as
 * bytes and not as a tree, so a large layer takes no more memory than its text.
 *
 * @param content its text in UTF-8, or the document that it holds
 * @param holdsMarkup whether the content came as elements
 */
public record Element(
    String name,
    Map<String, String> attributes,
    List<Element> children,
    byte[] content,
    boolean holdsMarkup) {

  /**
   * Reads a document. A DOCTYPE is refused, so no entity is ever expanded or fetched.
   *
   * @throws org.railcap.fault.Refusal if it is not well-formed, or past a limit
   */
  public static Element parse(InputStream document) throws IOException {
    return ElementParser.parse(document);
  }

  /** The value of an attribute, or the empty text. */
  public String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  public String text() {
    return new String(content, UTF_8).strip();
  }

  /** All elements at the end of a path of names. */
  public List<Element> all(String... path) {
    List<Element> found = List.of(this);
    for (String step : path) {
      found =
          found.stream()
              .flatMap(parent -> parent.children.stream())
              .filter(child -> child.name.equals(step))
              .toList();
    }
    return found;
  }

  public Optional<Element> find(String... path) {
    return all(path).stream().findFirst();
  }

  /** The text of its Identifier, or the empty text. */
  public String identifier() {
    return find("Identifier").map(Element::text).orElse("");
  }
}
