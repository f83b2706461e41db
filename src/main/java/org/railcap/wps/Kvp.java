package org.railcap.wps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.railcap.fault.Refusal;
import org.railcap.frame.Common;
import org.railcap.table.Cells;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;

/** A request in key-value pairs, as in the query of a URL. Keys match in any case. */
public final class Kvp {
  /** A semicolon parts items only before a name, so that a CSV or a mime type may hold one. */
  private static final Pattern NEXT_ITEM =
      Pattern.compile(";(?!subtype=|charset=)(?=[A-Za-z][\\w.]{0,63}=|;|$)");

  private static final Pattern NEXT_OUTPUT = Pattern.compile(";(?! ?subtype=| ?charset=)");
  private static final Pattern NEXT_ATTRIBUTE = Pattern.compile("@(?=[A-Za-z:]{1,16}=)");

  /** One input or output: {@code name=value@attribute=value}. */
  private record Item(String name, String value, Kvp attributes) {
    static Item of(String text) {
      String[] parts = NEXT_ATTRIBUTE.split(text, -1);
      Kvp attributes = new Kvp();
      for (int i = 1; i < parts.length; i++) {
        String[] pair = parts[i].split("=", 2);
        attributes.values.put(pair[0].replace("xlink:", ""), pair[1]);
      }
      String[] pair = parts[0].split("=", 2);
      return new Item(pair[0].strip(), pair.length > 1 ? pair[1] : "", attributes);
    }
  }

  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Kvp() {}

  /** Reads a query or a form that is still URL-encoded. */
  public static Kvp parse(String query) {
    Kvp kvp = new Kvp();
    for (String part : query.split("&", -1)) {
      String[] pair = part.split("=", 2);
      String key = decode(pair[0]);
      String value = pair.length > 1 ? decode(pair[1]) : "";
      String earlier = kvp.values.put(key, value);
      if (earlier != null && !earlier.equalsIgnoreCase(value)) {
        throw Refusal.badInput(Cells.quote(key) + " is given twice in the URL. Give it once.");
      }
    }
    return kvp;
  }

  /** The value of a key, or the empty text. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  /**
   * Reads the pairs as an Execute request.
   *
   * @param inputNames those of the process, which tell where a list of column names ends
   */
  public Execute execute(Set<String> inputNames) {
    Map<String, Value> inputs = new LinkedHashMap<>();
    for (String text : inputTexts(inputNames)) {
      Item item = Item.of(text);
      ExecuteReader.add(inputs, item.name(), value(item));
    }
    boolean raw = !get("RawDataOutput").isBlank();
    boolean stored = ExecuteReader.flag(get("storeExecuteResponse"));
    if (raw && stored) {
      throw Refusal.badInput("a RawDataOutput cannot be stored. Ask for a ResponseDocument.");
    }
    List<Wanted> outputs =
        NEXT_OUTPUT
            .splitAsStream(get(raw ? "RawDataOutput" : "ResponseDocument"))
            .filter(text -> !text.isBlank())
            .map(text -> wanted(Item.of(text)))
            .toList();
    return new Execute(
        get("identifier"),
        inputs,
        outputs,
        raw ? Mode.RAW : stored ? Mode.ASYNCHRONOUS : Mode.DOCUMENT,
        ExecuteReader.flag(get("lineage")));
  }

  private List<String> inputTexts(Set<String> inputNames) {
    List<String> texts = new ArrayList<>();
    for (String text : NEXT_ITEM.split(get("DataInputs"), -1)) {
      int last = texts.size() - 1;
      if (text.isBlank()) {
        continue;
      }
      if (last >= 0
          && texts.get(last).startsWith(Common.FIELDS.name() + "=")
          && !inputNames.contains(Item.of(text).name())) {
        texts.set(last, texts.get(last) + ";" + text);
      } else {
        texts.add(text);
      }
    }
    return texts;
  }

  private static Value value(Item item) {
    String href = item.attributes().get("href");
    String mimeType = item.attributes().get("mimeType");
    String encoding = item.attributes().get("encoding");
    if (!href.isEmpty()) {
      // The standard encodes an address twice, GeoServer once.
      return Reference.to(href.contains(":") ? href : decode(href), mimeType);
    }
    return mimeType.isEmpty() && encoding.isEmpty()
        ? new Execute.Literal(item.value())
        : ExecuteReader.data(item.name(), item.value().getBytes(UTF_8), mimeType, encoding);
  }

  private static Wanted wanted(Item item) {
    return new Wanted(
        item.name(),
        item.attributes().get("mimeType"),
        ExecuteReader.flag(item.attributes().get("asReference")));
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.badInput(Cells.quote(text) + " is not URL-encoded. Write a % sign as %25.");
    }
  }
}
