package org.railcap.geoserver;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.railcap.fault.Refusal;
import org.railcap.format.Source;
import org.railcap.frame.Output;
import org.railcap.limits.Limit;

/**
 * Files in and out by GeoServer's {@code RawData}, which is looked up by name so that nothing is
 * compiled against GeoServer. Under plain GeoTools a file is a byte array and a picture a string.
 */
final class RawFiles {
  private static final Optional<Class<?>> RAW_DATA = lookUp();

  private RawFiles() {}

  static Class<?> type(Class<?> withoutGeoServer) {
    return RAW_DATA.orElse(withoutGeoServer);
  }

  /** The value as a file, if it is one. */
  static Optional<Source> read(String input, Object value) {
    if (value instanceof byte[] bytes) {
      return Optional.of(new Source.Uploaded(input, bytes));
    }
    return RAW_DATA.filter(type -> type.isInstance(value)).map(type -> drain(input, type, value));
  }

  static Object picture(String svg) {
    if (RAW_DATA.isEmpty()) {
      return svg;
    }
    byte[] bytes = svg.getBytes(StandardCharsets.UTF_8);
    return Proxy.newProxyInstance(
        RAW_DATA.get().getClassLoader(),
        new Class<?>[] {RAW_DATA.get()},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "getMimeType" -> Output.PICTURE_MIME_TYPE;
              case "getFileExtension" -> "svg";
              case "getInputStream" -> inTriples(bytes);
              case "equals" -> proxy == arguments[0];
              default -> method.invoke(svg, arguments);
            });
  }

  /**
   * GeoServer turns each read into base64 by itself, so one whose length is no multiple of three
   * would leave padding inside the text, where decoders stop or fail.
   */
  static InputStream inTriples(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, length < 3 ? length : length - length % 3);
      }
    };
  }

  private static Source drain(String input, Class<?> type, Object value) {
    try (InputStream in = (InputStream) type.getMethod("getInputStream").invoke(value)) {
      byte[] bytes =
          in.readNBytes((int) Math.min(Limit.INPUT_BYTES.value(), Integer.MAX_VALUE - 16));
      if (in.read() >= 0) {
        throw Limit.INPUT_BYTES.exceeded("bytes in " + input);
      }
      return new Source.Uploaded(input, bytes);
    } catch (ReflectiveOperationException | IOException e) {
      throw Refusal.badInput(
          input + ": the file could not be fetched. Check its reference, or send it inline.");
    }
  }

  private static Optional<Class<?>> lookUp() {
    try {
      return Optional.of(Class.forName("org.geoserver.wps.process.RawData"));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
