package org.railcap.wps;

import java.util.List;
import java.util.Map;

/**
 * A WPS Execute request. A mime type that was not stated is the empty text.
 *
 * @param inputs by name, in the order given
 * @param outputs empty for all of them
 */
public record Execute(
    String process, Map<String, Value> inputs, List<Wanted> outputs, Mode mode, boolean lineage) {

  /** The address by which a request names the processes of the server that it is sent to. */
  public static final String OWN_WPS = "http://geoserver/wps";

  /** The address by which a request names the layers of the server that it is sent to. */
  public static final String OWN_WFS = "http://geoserver/wfs";

  /** How the answer comes back. */
  public enum Mode {
    /** One output by itself, when the job is done. */
    RAW,
    /** A document, when the job is done. */
    DOCUMENT,
    /** A document at once, with an address to ask for the status. */
    ASYNCHRONOUS
  }

  /** An output that is asked for. */
  public record Wanted(String name, String mimeType, boolean asReference) {}

  /** What is given for an input. */
  public sealed interface Value {}

  /** A number, a flag or a few words. */
  public record Literal(String text) implements Value {}

  /** A file inside the request. */
  public record Data(String mimeType, byte[] bytes, Packing packing) implements Value {}

  /**
   * A file to be fetched, the output of another process, or a published layer.
   *
   * @param body what is posted to the address; empty for a GET
   */
  public record Reference(String href, String mimeType, Map<String, String> headers, Data body)
      implements Value {
    /** A reference that is followed by GET. */
    public static Reference to(String href, String mimeType) {
      return new Reference(href, mimeType, Map.of(), new Data("", new byte[0], Packing.TEXT));
    }

    public boolean posts() {
      return body.bytes().length > 0;
    }
  }
}
