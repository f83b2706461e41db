package org.railcap.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.railcap.fault.Refusal;
import org.railcap.wps.Element;

/** What a WPS sent: one of its own documents, or an output by itself. */
public record Answer(String contentType, byte[] bytes) {
  private static final int GLANCE_BYTES = 512;
  private static final Pattern OPENS_DOCUMENT =
      Pattern.compile(
          "[^<]{0,16}(<[?!][^>]*>\\s*){0,4}<(\\w+:)?(ExecuteResponse|(Service)?ExceptionReport)\\b");

  /** GeoServer appends a report to an output that it could not finish. */
  private static final Pattern ENDS_IN_REPORT = Pattern.compile("ExceptionReport>\\s*$");

  boolean isDocument() {
    return OPENS_DOCUMENT.matcher(glance(0)).lookingAt();
  }

  /**
   * The ExecuteResponse, or nothing if this is an output by itself.
   *
   * @throws Refusal with the reason of the server, if it reports a failure
   */
  public Optional<Element> response() {
    return document().map(Answer::unlessFailed);
  }

  /** The document, whatever it says. An answer that is not whole is refused. */
  Optional<Element> document() {
    if (isDocument()) {
      try {
        return Optional.of(Element.parse(new ByteArrayInputStream(bytes)));
      } catch (IOException | Refusal e) {
        throw brokenOff();
      }
    }
    if (bytes.length == 0
        || ENDS_IN_REPORT.matcher(glance(Math.max(0, bytes.length - GLANCE_BYTES))).find()) {
      throw brokenOff();
    }
    return Optional.empty();
  }

  static Element unlessFailed(Element document) {
    if (!document.name().equals("ExecuteResponse")) {
      throw relayed(document);
    }
    Optional<Element> failed = document.find("Status", "ProcessFailed");
    if (failed.isPresent()) {
      throw relayed(failed.get().find("ExceptionReport").orElse(failed.get()));
    }
    return document;
  }

  private String glance(int from) {
    return new String(bytes, from, Math.min(GLANCE_BYTES, bytes.length - from), ISO_8859_1);
  }

  private static Refusal brokenOff() {
    return new Refusal(
        Refusal.Reason.UNAVAILABLE, "the answer of the server is broken off. See its log.");
  }

  /** The refusal that the process threw, or else what the server has to say. */
  private static Refusal relayed(Element report) {
    List<Element> texts = report.all("Exception", "ExceptionText");
    String message =
        (texts.isEmpty() ? report.children() : texts)
            .stream()
                .map(Element::text)
                .collect(joining("\n"))
                .replace("Process failed during execution\n", "")
                .replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                // GeoServer escapes a message twice.
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    return Refusal.Reason.of(message)
        .map(
            reason -> {
              String heading = new Refusal(reason, "").getMessage().strip();
              return new Refusal(
                  reason, message.substring(message.indexOf(heading) + heading.length()).strip());
            })
        .orElseGet(() -> new Refusal(Refusal.Reason.UNAVAILABLE, "the server says: " + message));
  }
}
