package org.railcap.frame;

import java.util.Optional;
import org.railcap.table.Cells;
import org.railcap.table.Kind;

/**
 * A literal input.
 *
 * @param <T> the Java type of its value
 */
public record Param<T>(
    String name, Kind<T> kind, String description, boolean required, Optional<T> fallback)
    implements Input {

  public static <T> Param<T> of(String name, Kind<T> kind, T fallback, String description) {
    return new Param<>(name, kind, description, false, Optional.of(fallback));
  }

  /** An input that may be left out and has no default. */
  public static <T> Param<T> optional(String name, Kind<T> kind, String description) {
    return new Param<>(name, kind, description, false, Optional.empty());
  }

  public static <T> Param<T> required(String name, Kind<T> kind, String description) {
    return new Param<>(name, kind, description, true, Optional.empty());
  }

  /** The default as a user would write it. */
  public Optional<String> fallbackText() {
    return fallback.map(kind.writer()).map(Cells::text);
  }
}
