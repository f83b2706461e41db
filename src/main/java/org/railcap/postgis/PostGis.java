package org.railcap.postgis;

import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.format.Source;
import org.railcap.format.Target;

/** A PostGIS database as a source of layers and a target for results, on the command line only. */
public final class PostGis {
  private PostGis() {}

  /** Whether the user's words name a database and not a file. */
  public static boolean isAddress(String text) {
    return Address.START.matcher(text).lookingAt();
  }

  /** The tables and views of a schema, or the one that the address names. Nothing is read yet. */
  public static Source source(String text, Map<String, String> environment) {
    Address address = new Address(text, environment);
    String[] table = address.get("table").orElse("").split("\\.", 2);
    String schema = table.length == 2 ? table[0] : address.get("schema").orElse("");
    Source all = new Source.Stored(address.toString(), () -> SchemaReader.open(address, schema));
    return table[0].isEmpty() ? all : new Source.Part(all, table[table.length - 1]);
  }

  /** A table for each output. It is checked at once that they can be written. */
  public static Target target(
      String text, Map<String, String> environment, Target.Outputs outputs) {
    Address address = new Address(text, environment);
    if (address.get("table").isPresent()) {
      throw Refusal.badInput(
          "--out gets a table for each output. Give schema or prefix in place of table.");
    }
    SchemaWriter writer = new SchemaWriter(address, outputs);
    writer.check();
    return writer;
  }
}
