package org.railcap.limits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;

/** The built-in settings, overridden by the operator's file and then by system properties. */
final class Settings {
  private static final String FILE = "railcap.properties";
  private static @Nullable Properties loaded;

  private Settings() {}

  static long number(String key) {
    String text = System.getProperty("railcap." + key, properties().getProperty(key)).strip();
    if (!text.matches("\\d{1,18}")) {
      throw broken("the setting " + key + " is " + text + ". Give a whole number, 0 or more.");
    }
    return Long.parseLong(text);
  }

  private static synchronized Properties properties() {
    if (loaded == null) {
      try (InputStream builtIn = Settings.class.getResourceAsStream(FILE)) {
        Properties all = new Properties();
        all.load(Objects.requireNonNull(builtIn, FILE));
        Optional<Path> file = operatorFile();
        if (file.isPresent()) {
          override(all, file.get());
        }
        loaded = all;
      } catch (IOException e) {
        throw broken("the settings file cannot be read (" + e + "). Check its path and rights.");
      }
    }
    return loaded;
  }

  private static void override(Properties all, Path file) throws IOException {
    Properties own = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      own.load(in);
    }
    for (String key : own.stringPropertyNames()) {
      if (all.setProperty(key, own.getProperty(key)) == null) {
        throw broken("the settings file has an unknown setting " + key + ". Correct or remove it.");
      }
    }
  }

  private static Optional<Path> operatorFile() {
    return variable("railcap.config", "RAILCAP_CONFIG")
        .map(Path::of)
        .or(
            () ->
                variable("GEOSERVER_DATA_DIR", "GEOSERVER_DATA_DIR")
                    .map(folder -> Path.of(folder, FILE))
                    .filter(Files::exists));
  }

  private static Optional<String> variable(String property, String environment) {
    return Optional.ofNullable(System.getProperty(property, System.getenv(environment)));
  }

  private static Refusal broken(String detail) {
    return new Refusal(Refusal.Reason.UNAVAILABLE, detail);
  }
}
