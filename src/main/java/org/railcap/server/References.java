package org.railcap.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.railcap.fault.Refusal;
import org.railcap.format.Bundle;
import org.railcap.format.ReadOptions;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.solver.Monitor;
import org.railcap.table.Cells;
import org.railcap.table.Table;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.ExecuteReader;
import org.railcap.wps.Kvp;

/**
 * Follows the references of one request. Those to this server never go over the network.
 *
 * @param endpoint the address of this server as the client knows it
 */
record References(ServerOptions options, Jobs jobs, String endpoint, Intake intake) {
  /** The request that a reference makes of this server, if it is a step of a chain. */
  Optional<Execute> step(Reference reference) throws IOException {
    return isOwn(reference) && reference.posts()
        ? Optional.of(ExecuteReader.read(body(reference)))
        : Optional.empty();
  }

  /** The Table or Source that any other reference leads to. */
  Object follow(String input, Reference reference, Monitor monitor) throws IOException {
    if (address(reference).equals(Execute.OWN_WFS)) {
      return published(input, layerName(input, reference));
    }
    if (isOwn(reference)) {
      Kvp keys = query(reference);
      Path file = jobs.product(keys.get("executionId"), keys.get("outputId")).file();
      try (InputStream in = Files.newInputStream(file)) {
        return new Source.Uploaded(input, intake.counting(in).readAllBytes());
      }
    }
    monitor.progress(0, "Fetching " + input);
    return new Source.Uploaded(
        input, new Fetcher(options.access().hosts(), intake).fetch(input, reference, monitor));
  }

  private boolean isOwn(Reference reference) {
    return List.of(Execute.OWN_WPS, endpoint).contains(address(reference));
  }

  private Table published(String input, String name) {
    if (options.published().isEmpty()) {
      throw Refusal.badInput(
          input
              + ": this server publishes no layers. Send the layer inline, or start the server"
              + " with --publish.");
    }
    try (Bundle layers =
        Sources.open(new Source.OnDisk(options.published().get()), ReadOptions.DETECT)) {
      return layers
          .find(name.substring(name.indexOf(':') + 1))
          .orElseThrow(
              () ->
                  Refusal.badInput(
                      input
                          + ": no layer "
                          + Cells.quote(name)
                          + " is published. Give one of "
                          + String.join(", ", layers.names())
                          + "."));
    }
  }

  /**
   * The layer that a GetFeature request names. One that asks for less than all of it is refused.
   */
  private String layerName(String input, Reference reference) throws IOException {
    String name;
    boolean whole;
    if (reference.posts()) {
      Element request = body(reference);
      List<Element> queries = request.all("Query");
      name = queries.isEmpty() ? "" : typeName(queries.get(0)::attribute);
      whole =
          queries.size() == 1
              && queries.get(0).children().isEmpty()
              && (request.attribute("maxFeatures") + request.attribute("count")).isEmpty();
    } else {
      name = typeName(query(reference)::get);
      whole = !reference.href().matches("(?is).*[?&](\\w*filter|bbox|\\w*id|maxFeatures|count)=.*");
    }
    if (!whole) {
      throw Refusal.badInput(
          input + ": this server gives a published layer only whole. Name one, without a filter.");
    }
    return name;
  }

  private static String typeName(UnaryOperator<String> values) {
    return values.apply("typeName") + values.apply("typeNames");
  }

  private Element body(Reference reference) throws IOException {
    return Element.parse(intake.counting(new ByteArrayInputStream(reference.body().bytes())));
  }

  private static String address(Reference reference) {
    return reference.href().split("\\?", 2)[0];
  }

  private static Kvp query(Reference reference) {
    return Kvp.parse(reference.href().substring(reference.href().indexOf('?') + 1));
  }
}
