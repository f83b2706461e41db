package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.railcap.format.Format;
import org.railcap.table.Table;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Data;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;
import org.railcap.wps.ExecuteWriter;
import org.railcap.wps.Packing;

/** Execute requests and their parts, in few words. */
public final class Requests {
  public static final String BLOCK_CAPACITY = "rail:BlockCapacity";
  public static final String JSON = "application/json";
  public static final String CSV = "text/csv";

  private Requests() {}

  public static Execute raw(String process, Map<String, Value> inputs, String output, String type) {
    return new Execute(process, inputs, List.of(new Wanted(output, type, false)), Mode.RAW, false);
  }

  public static Execute document(
      String process, Map<String, Value> inputs, Mode mode, Wanted... outputs) {
    return new Execute(process, inputs, List.of(outputs), mode, false);
  }

  public static Value literal(Object value) {
    return new Execute.Literal(value.toString());
  }

  public static Data csv(String text) {
    return new Data(CSV, text.getBytes(UTF_8), Packing.TEXT);
  }

  /** A table in the format of a mime type. */
  public static Data inline(String name, Table table, String mimeType) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Format.ofMimeType(mimeType).orElseThrow().write(name, table, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Data(
        mimeType, bytes.toByteArray(), mimeType.contains("xml") ? Packing.MARKUP : Packing.TEXT);
  }

  /** The output of another request, as an input. */
  public static Value chained(Execute step) {
    return posted(Execute.OWN_WPS, ExecuteWriter.write(step));
  }

  public static Value posted(String address, byte[] xml) {
    return new Execute.Reference(address, "text/xml", Map.of(), new Data("", xml, Packing.MARKUP));
  }

  /** One block whose capacity is 1440 over twice the running time, in pairs a day. */
  public static Map<String, Value> oneBlock(String station, double minutes) {
    return Map.of(
        "blocks",
        csv("from_stn,to_stn,run_fwd,run_back\n" + station + ",B," + minutes + "," + minutes),
        "opMinutes",
        literal(0),
        "closedMinutes",
        literal(0));
  }
}
