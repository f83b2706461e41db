package org.railcap.postgis;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;

/**
 * A database, named by a URL as psql takes it or by PG: and pairs as GDAL does. What it leaves out
 * comes from the PG variables, the service file and the password file. No message made here holds
 * the password, nor any part of an address that could not be understood.
 */
final class Address {
  static final Pattern START = Pattern.compile("(?i)(jdbc:)?postgres(ql)?://|PG:");

  private static final Pattern URL =
      Pattern.compile(
          "(?:(?<user>[^:@/?]*)(?::(?<password>[^@/]*))?@)?(?<host>\\[[\\p{XDigit}:.]+]|[-\\w.%]*)"
              + "(?::(?<port>\\d{1,5}))?(?:/(?<dbname>[^?@]*))?(?:\\?(?<query>.*))?");
  private static final Pattern PAIR =
      Pattern.compile("\\G\\s*(\\w+)\\s*=\\s*(?:'((?:[^'\\\\]++|\\\\.)*+)'|(\\S*))\\s*");

  /** A setting of libpq, with its environment variable and its name in the driver. */
  private record Setting(String key, String variable, String property) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("host", "PGHOST", "PGHOST"),
          new Setting("port", "PGPORT", "PGPORT"),
          new Setting("dbname", "PGDATABASE", "PGDBNAME"),
          new Setting("user", "PGUSER", "user"),
          new Setting("password", "PGPASSWORD", "password"),
          new Setting("sslmode", "PGSSLMODE", "sslmode"),
          new Setting("sslrootcert", "PGSSLROOTCERT", "sslrootcert"),
          new Setting("sslcert", "PGSSLCERT", "sslcert"),
          new Setting("sslkey", "PGSSLKEY", "sslkey"),
          new Setting("connect_timeout", "PGCONNECT_TIMEOUT", "connectTimeout"));
  private static final List<String> OTHER_KEYS = List.of("service", "schema", "table", "prefix");
  private static final Map<String, String> GDAL_KEYS =
      Map.of("active_schema", "schema", "schemas", "schema", "tables", "table");

  private final Map<String, String> values = new HashMap<>();

  Address(String text, Map<String, String> environment) {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      throw malformed();
    }
    if (start.group().endsWith("/")) {
      readUrl(text.substring(start.end()));
    } else {
      readPairs(text.substring(start.end()));
    }
    values.computeIfAbsent("service", key -> environment.get("PGSERVICE"));
    for (Setting setting : SETTINGS) {
      // As in libpq, a service goes before the environment.
      if (!values.containsKey("service") || setting.key().equals("password")) {
        values.computeIfAbsent(setting.key(), key -> environment.get(setting.variable()));
      }
    }
    if (get("host").orElse("").startsWith("/")) {
      throw Refusal.badInput(
          "a database is reached over TCP, not a socket. Give the host localhost.");
    }
  }

  private void readUrl(String text) {
    Matcher url = URL.matcher(text);
    if (!url.matches()) {
      throw malformed();
    }
    List.of("user", "password", "host", "port", "dbname")
        .forEach(key -> put(key, decoded(url.group(key))));
    for (String pair : Objects.toString(url.group("query"), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        put(parts[0], parts.length == 2 ? decoded(parts[1]) : "");
      }
    }
  }

  private static String decoded(@Nullable String text) {
    try {
      return text == null
          ? ""
          : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw malformed();
    }
  }

  private void readPairs(String text) {
    Matcher pair = PAIR.matcher(text);
    int end = 0;
    for (; pair.find(); end = pair.end()) {
      String quoted = pair.group(2);
      put(pair.group(1), quoted == null ? pair.group(3) : quoted.replaceAll("\\\\(.)", "$1"));
    }
    if (end < text.length()) {
      throw malformed();
    }
  }

  private void put(String given, String value) {
    String key = GDAL_KEYS.getOrDefault(given, given);
    if (!OTHER_KEYS.contains(key) && SETTINGS.stream().noneMatch(s -> s.key().equals(key))) {
      throw Refusal.badInput(
          "a database address has an unknown setting. Use only "
              + String.join(", ", SETTINGS.stream().map(Setting::key).toList())
              + ", "
              + String.join(", ", OTHER_KEYS)
              + ".");
    }
    if (!value.isEmpty()) {
      values.put(key, value);
    }
  }

  private static Refusal malformed() {
    return Refusal.badInput(
        "a database address cannot be read. Write postgresql://USER@HOST:5432/DB?schema=NAME, with"
            + " the password in PGPASSWORD or the .pgpass file.");
  }

  Optional<String> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** A connection with a transaction open. */
  Connection connect() throws SQLException {
    Properties properties = new Properties();
    SETTINGS.forEach(s -> get(s.key()).ifPresent(v -> properties.setProperty(s.property(), v)));
    properties.setProperty("ApplicationName", "railcap");
    properties.setProperty("reWriteBatchedInserts", "true");
    String service =
        get("service")
            .map(s -> "?service=" + URLEncoder.encode(s, StandardCharsets.UTF_8))
            .orElse("");
    Connection connection = DriverManager.getConnection("jdbc:postgresql://" + service, properties);
    connection.setAutoCommit(false);
    return connection;
  }

  /** What the database said, as the user's fault if the login, a name or a right is wrong. */
  Refusal refusal(SQLException failure, String remedy) {
    SQLException cause = Objects.requireNonNullElse(failure.getNextException(), failure);
    String state = Objects.toString(cause.getSQLState(), "");
    String said = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    boolean login = state.startsWith("28") || state.equals("08004");
    return new Refusal(
        login || state.matches("(3D|3F|42|2B).*")
            ? Refusal.Reason.BAD_INPUT
            : Refusal.Reason.UNAVAILABLE,
        "%s: %s. %s"
            .formatted(
                this,
                said.replaceAll("^(FATAL|ERROR): |\\.$|\"", ""),
                login
                    ? "Check the user, and the password in PGPASSWORD or the .pgpass file."
                    : remedy));
  }

  /** The address without its password. */
  @Override
  public String toString() {
    return "postgresql://"
        + get("user").map(user -> user + "@").orElse("")
        + get("host").orElse("")
        + get("port").map(port -> ":" + port).orElse("")
        + "/"
        + get("dbname").orElse("")
        + get("service").map(service -> " (service " + service + ")").orElse("")
        + get("schema").map(schema -> " (schema " + schema + ")").orElse("");
  }
}
