package org.railcap.server;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.frame.Common;
import org.railcap.frame.Output;
import org.railcap.table.Table;
import org.railcap.wps.Execute.Wanted;

/** Writes the outputs of a job into its folder. What a format had to change joins the warnings. */
final class Products {
  private record Order(Output output, Encoding encoding, boolean asReference) {}

  private final Job job;
  private final Results results;
  private Table warnings;

  Products(Job job, Results results) {
    this.job = job;
    this.results = results;
    this.warnings = results.table(Common.WARNINGS.name());
  }

  void warn(String layer, String message) {
    warnings = Common.withWarnings(warnings, layer, List.of(message));
  }

  List<Job.Product> write(List<Wanted> wanted) throws IOException {
    List<Order> orders = new ArrayList<>();
    for (Wanted one : wanted) {
      Output output = job.declaration().output(one.name()).orElseThrow();
      orders.add(new Order(output, Encoding.of(output, one.mimeType()), one.asReference()));
    }
    return fill(orders);
  }

  /** Every output, for a request that names none. */
  List<Job.Product> writeAll(Encoding tables) throws IOException {
    boolean asReference = tables.equals(Encoding.ZIPPED_GEOJSON);
    return fill(
        job.declaration().outputs().stream()
            .map(o -> new Order(o, o.isPicture() ? Encoding.PICTURE : tables, asReference))
            .toList());
  }

  private List<Job.Product> fill(List<Order> orders) throws IOException {
    Job.Product[] products = new Job.Product[orders.size()];
    for (boolean last : List.of(false, true)) {
      for (int i = 0; i < products.length; i++) {
        if (orders.get(i).output().equals(Common.WARNINGS) == last) {
          products[i] = write(orders.get(i), i);
        }
      }
    }
    return List.of(products);
  }

  private Job.Product write(Order order, int index) throws IOException {
    if (job.cancelled()) {
      throw Refusal.cancelled();
    }
    String name = order.output().name();
    Path file = job.folder().resolve(name + "." + order.encoding().extension());
    if (Files.exists(file)) {
      file = job.folder().resolve(name + "-" + index + "." + order.encoding().extension());
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      if (order.output().isPicture()) {
        out.write(results.picture(name).getBytes(StandardCharsets.UTF_8));
      } else {
        Table table = order.output().equals(Common.WARNINGS) ? warnings : results.table(name);
        order.encoding().writer().write(name, table, out).forEach(note -> warn(name, note));
      }
    }
    return new Job.Product(name, order.encoding(), order.asReference(), file);
  }
}
