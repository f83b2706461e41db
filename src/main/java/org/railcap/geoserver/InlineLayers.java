package org.railcap.geoserver;

import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.railcap.format.Source;
import org.railcap.frame.LayerInput;
import org.w3c.dom.Text;

/**
 * Takes layers that were sent inline away from GeoServer's readers, which change values: in GeoJSON
 * 2.5 becomes 2 after a first row with 3, and in CSV 007 becomes 7.
 *
 * <p>GeoServer parses inputs lazily, each by a provider that keeps its value in a field. Putting
 * the text of the request there makes the map hand us that text. These are internals: if they
 * differ, nothing is changed, GeoServer reads the layer, and the run warns of the columns at risk.
 */
final class InlineLayers {
  private static final Logger LOG = Logger.getLogger(InlineLayers.class.getName());
  private static final String LAZY_MAP = "org.geoserver.wps.executor.LazyInputMap";

  private InlineLayers() {}

  /** Must be called before any value of {@code inputs} is asked for. */
  static void intercept(Map<String, Object> inputs, List<LayerInput> layers) {
    if (!inputs.getClass().getName().equals(LAZY_MAP)) {
      return;
    }
    try {
      Map<?, ?> providers = (Map<?, ?>) field(inputs, "providers").get(inputs);
      for (LayerInput layer : layers) {
        Object provider = providers.get(layer.name());
        if (provider != null) {
          intercept(layer.name(), provider);
        }
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      LOG.log(Level.FINE, "Inline layers are left to the readers of GeoServer", e);
    }
  }

  private static void intercept(String name, Object provider) throws ReflectiveOperationException {
    String sort = provider.getClass().getSimpleName();
    if (sort.equals("ValidatingInputProvider")) {
      intercept(name, field(provider, "delegate").get(provider));
    } else if (sort.equals("SimpleInputProvider")) {
      Object complex =
          get(get(field(provider, "input").get(provider), "getData"), "getComplexData");
      if (get(complex, "getData") instanceof List<?> parts && parts.size() == 1) {
        Object data = parts.get(0) instanceof Text node ? node.getData() : parts.get(0);
        if (data instanceof String text) {
          byte[] bytes =
              "base64".equals(get(complex, "getEncoding"))
                  ? Base64.getMimeDecoder().decode(text)
                  : text.getBytes(StandardCharsets.UTF_8);
          field(provider, "value").set(provider, new Source.Uploaded(name, bytes));
        }
      }
    }
  }

  private static @Nullable Object get(@Nullable Object bean, String getter)
      throws ReflectiveOperationException {
    return bean == null ? null : bean.getClass().getMethod(getter).invoke(bean);
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }
}
