package org.railcap.wps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railcap.fault.Refusal;
import org.railcap.table.Cells;
import org.railcap.wps.Execute.Data;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;

/** Reads an Execute request from XML. It checks the form, and knows nothing of the processes. */
public final class ExecuteReader {
  /** The layout before inline text, and an XML declaration whose encoding no longer applies. */
  private static final Pattern PREAMBLE = Pattern.compile("\\s*<\\?xml\\s[^>]*>\\s*|\\s*\\n *");

  private static final int LONGEST_PREAMBLE = 1024;

  private ExecuteReader() {}

  public static Execute read(Element root) {
    if (!root.name().equals("Execute")) {
      throw Refusal.badInput(
          "the document is " + Cells.quote(root.name()) + ". Send a WPS Execute request.");
    }
    Map<String, Value> inputs = new LinkedHashMap<>();
    for (Element input : root.all("DataInputs", "Input")) {
      add(inputs, input.identifier(), value(input));
    }
    List<Element> raw = root.all("ResponseForm", "RawDataOutput");
    Optional<Element> document = root.find("ResponseForm", "ResponseDocument");
    boolean stored = document.filter(d -> flag(d.attribute("storeExecuteResponse"))).isPresent();
    List<Element> outputs =
        raw.isEmpty() ? root.all("ResponseForm", "ResponseDocument", "Output") : raw;
    return new Execute(
        root.identifier(),
        inputs,
        outputs.stream().map(ExecuteReader::wanted).toList(),
        !raw.isEmpty() ? Mode.RAW : stored ? Mode.ASYNCHRONOUS : Mode.DOCUMENT,
        document.filter(d -> flag(d.attribute("lineage"))).isPresent());
  }

  /** The file in a ComplexData element, of a request or of an answer. */
  public static Data data(String name, Element complex) {
    return data(name, complex, complex.attribute("mimeType"));
  }

  private static Data data(String name, Element holder, String mimeType) {
    return holder.holdsMarkup()
        ? new Data(mimeType, holder.content(), Packing.MARKUP)
        : data(name, holder.content(), mimeType, holder.attribute("encoding"));
  }

  static Data data(String name, byte[] text, String mimeType, String encoding) {
    if (!encoding.equalsIgnoreCase("base64") && !mimeType.equals("application/zip")) {
      return new Data(mimeType, withoutLayout(text), Packing.TEXT);
    }
    byte[] letters = new byte[text.length];
    int length = 0;
    for (byte letter : text) {
      if (!Character.isWhitespace(letter)) {
        letters[length++] = letter;
      }
    }
    try {
      letters = length == text.length ? text : Arrays.copyOf(letters, length);
      return new Data(mimeType, Base64.getDecoder().decode(letters), Packing.BASE64);
    } catch (IllegalArgumentException e) {
      throw Refusal.badInput(Cells.quote(name) + ": the data is not base64. Encode it again.");
    }
  }

  static void add(Map<String, Value> inputs, String name, Value value) {
    if (inputs.put(name, value) != null) {
      throw Refusal.badInput("the input " + Cells.quote(name) + " is given twice. Give it once.");
    }
  }

  static boolean flag(String text) {
    return text.equalsIgnoreCase("true") || text.equals("1");
  }

  private static Value value(Element input) {
    String name = input.identifier();
    return input
        .find("Reference")
        .<Value>map(reference -> reference(name, reference))
        .or(() -> input.find("Data", "ComplexData").map(complex -> data(name, complex)))
        .or(() -> input.find("Data", "LiteralData").map(e -> new Execute.Literal(e.text())))
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "the input "
                        + Cells.quote(name)
                        + " has no value. Give LiteralData, ComplexData or a Reference."));
  }

  private static Reference reference(String name, Element reference) {
    if (reference.find("BodyReference").isPresent()) {
      throw Refusal.badInput(
          Cells.quote(name) + ": a BodyReference is not followed. Put the request in a Body.");
    }
    Reference plain = Reference.to(reference.attribute("href"), reference.attribute("mimeType"));
    Map<String, String> headers = new LinkedHashMap<>();
    reference.all("Header").forEach(h -> headers.put(h.attribute("key"), h.attribute("value")));
    Data body = reference.find("Body").map(b -> data(name, b, "")).orElse(plain.body());
    return new Reference(plain.href(), plain.mimeType(), headers, body);
  }

  private static Wanted wanted(Element output) {
    return new Wanted(
        output.identifier(), output.attribute("mimeType"), flag(output.attribute("asReference")));
  }

  private static byte[] withoutLayout(byte[] text) {
    Matcher preamble =
        PREAMBLE.matcher(new String(text, 0, Math.min(text.length, LONGEST_PREAMBLE), ISO_8859_1));
    int start = preamble.lookingAt() ? preamble.end() : 0;
    int end = text.length;
    for (int i = end - 1; i >= start && Character.isWhitespace(text[i]); i--) {
      if (text[i] == '\n') {
        end = i + 1;
      }
    }
    return start == 0 && end == text.length ? text : Arrays.copyOfRange(text, start, end);
  }
}
