package org.railcap.geoserver;

import java.util.HashMap;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converters;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.railcap.frame.Declaration;
import org.railcap.frame.FileInput;
import org.railcap.frame.Input;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.table.Kind;
import org.railcap.table.Names;

/** Declared inputs and outputs as GeoTools parameters, in types that GeoServer can encode. */
final class Parameters {
  private static final String MIME_TYPES = "mimeTypes";

  private Parameters() {}

  static Parameter<?> of(Input input) {
    String help = Declaration.help(input);
    if (input instanceof Param<?> param) {
      return literal(param);
    }
    if (input instanceof FileInput) {
      Map<String, Object> metadata = Map.of(MIME_TYPES, String.join(",", FileInput.MIME_TYPES));
      return parameter(input.name(), RawFiles.type(byte[].class), help, false, null, metadata);
    }
    // No layer is required as such, since it may come in the bundle.
    return parameter(input.name(), SimpleFeatureCollection.class, help, false, null, Map.of());
  }

  static Parameter<?> of(Output output) {
    return output.isPicture()
        ? parameter(
            output.name(),
            RawFiles.type(String.class),
            output.description(),
            true,
            null,
            Map.of(MIME_TYPES, Output.PICTURE_MIME_TYPE))
        : parameter(
            output.name(),
            SimpleFeatureCollection.class,
            output.description(),
            true,
            null,
            Map.of());
  }

  private static Parameter<?> literal(Param<?> param) {
    Kind<?> kind = param.kind();
    Map<String, Object> metadata = new HashMap<>();
    if (!kind.choices().isEmpty()) {
      metadata.put(Parameter.OPTIONS, kind.choices());
    }
    if (Double.isFinite(kind.range().min())) {
      metadata.put(Parameter.MIN, kind.range().min());
    }
    if (Double.isFinite(kind.range().max())) {
      metadata.put(Parameter.MAX, kind.range().max());
    }
    // GeoServer would cut 2.5 to the Integer 2, so whole numbers are Doubles and checked by us.
    Class<?> type =
        switch (kind.type()) {
          case INTEGER, DECIMAL -> Double.class;
          case BOOLEAN -> Boolean.class;
          case TEXT, UNTYPED -> String.class;
        };
    Object sample = param.fallbackText().map(text -> Converters.convert(text, type)).orElse(null);
    return parameter(param.name(), type, param.description(), param.required(), sample, metadata);
  }

  private static <T> Parameter<T> parameter(
      String name,
      Class<T> type,
      String description,
      boolean required,
      @Nullable Object sample,
      Map<String, Object> metadata) {
    return new Parameter<>(
        name,
        type,
        new SimpleInternationalString(Names.title(name)),
        new SimpleInternationalString(description),
        required,
        required ? 1 : 0,
        1,
        type.cast(sample),
        metadata);
  }
}
