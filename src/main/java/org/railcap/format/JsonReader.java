package org.railcap.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.railcap.format.Members.Member;
import org.railcap.limits.Limit;
import org.railcap.table.Table;

/**
 * Finds the layers in a JSON file: it is one collection of features, one feature, one array of
 * rows, or an object whose members are such collections and arrays.
 */
final class JsonReader {
  private interface Step<T> {
    T apply(JsonParser json) throws IOException;
  }

  private final DataFile file;
  private final Encoding encoding;

  private JsonReader(DataFile file, Encoding encoding) {
    this.file = file;
    this.encoding = encoding;
  }

  static Members open(DataFile file, ReadOptions options) throws IOException {
    JsonReader reader = new JsonReader(file, Encoding.of(file, options));
    return reader.parse(reader::members);
  }

  private Members members(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      return whole(false);
    }
    List<Member> members = new ArrayList<>();
    for (int index = 0; json.nextToken() == JsonToken.FIELD_NAME; index++) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      boolean feature = name.equals("type") && json.getText().equals("Feature");
      if (feature || (name.equals("features") && value == JsonToken.START_ARRAY)) {
        return whole(feature);
      }
      if (isLayer(json)) {
        int position = index;
        members.add(Members.member(file, name, layer -> parse(p -> member(p, position, layer))));
        Limit.COLUMNS.check(members.size(), "layers in " + file.name());
      }
    }
    requireEnd(json);
    return new Members(file.name(), members);
  }

  /** Skips a value, telling whether it is an array of objects or an object that has features. */
  private static boolean isLayer(JsonParser json) throws IOException {
    if (!json.currentToken().isStructStart()) {
      return false;
    }
    boolean layer = false;
    while (!json.nextToken().isStructEnd()) {
      boolean row =
          json.isExpectedStartObjectToken() && json.getParsingContext().getParent().inArray();
      layer |= row || (json.isExpectedStartArrayToken() && "features".equals(json.currentName()));
      json.skipChildren();
    }
    return layer;
  }

  private Members whole(boolean feature) {
    return Members.single(
        file,
        layer ->
            parse(
                json -> {
                  Table table = encoding.noted(JsonFeatures.read(file, layer, json, feature));
                  requireEnd(json);
                  return table;
                }));
  }

  private Table member(JsonParser json, int position, String layer) throws IOException {
    for (int index = 0; index <= position; index++) {
      if (index > 0) {
        json.skipChildren();
      }
      json.nextToken();
      json.nextToken();
    }
    return encoding.noted(JsonFeatures.read(file, layer, json, false));
  }

  private void requireEnd(JsonParser json) throws IOException {
    if (json.nextToken() != null) {
      throw file.refusal(
          json.currentLocation().getLineNr(),
          "more follows the first JSON value. Put all features into one FeatureCollection.");
    }
  }

  /** Runs a step on a parser that stands at the first token. */
  private <T> T parse(Step<T> step) throws IOException {
    int deepest = (int) Math.min(Integer.MAX_VALUE, Limit.NESTING.value());
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(deepest).build())
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();
    try (JsonParser json = factory.createParser(encoding.open(file))) {
      try {
        json.nextToken();
        return step.apply(json);
      } catch (JsonProcessingException e) {
        if (e instanceof StreamConstraintsException
            && json.getParsingContext().getNestingDepth() >= deepest) {
          throw Limit.NESTING.exceeded("levels of JSON in " + file.name());
        }
        throw file.refusal(
            json.currentLocation().getLineNr(),
            "the JSON is broken or cut short near character "
                + json.currentLocation().getColumnNr()
                + ". Mend it there, or save the file again.");
      }
    }
  }
}
