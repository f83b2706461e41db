package org.railcap.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.frame.Common;
import org.railcap.frame.Input;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.limits.Limit;
import org.railcap.table.Table;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Data;
import org.railcap.wps.Execute.Literal;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.ExecuteWriter;
import org.railcap.wps.XmlWriter;

/** Runs an Execute request: first the steps chained into it, then its own process. */
record Execution(Offering offering, References references) {
  /** A chained request lies inside DataInputs, Input, Reference, Body and its own Execute. */
  private static final int LEVELS_PER_STEP = 5;

  List<Job.Product> run(Execute request, Job job) throws IOException {
    if (request.lineage()) {
      try (OutputStream out = Files.newOutputStream(job.lineage())) {
        XmlWriter xml = new XmlWriter(out);
        ExecuteWriter.lineage(request, xml);
        xml.finish();
      }
    }
    UntypedRequest untyped = new UntypedRequest(request, job.declaration());
    Results results = results(untyped.withoutPlaceholders(), job, 1);
    Products products = new Products(job, results);
    untyped.placeholders().forEach(name -> products.warn(name, UntypedRequest.LEFT_OUT));
    if (request.mode() == Execute.Mode.RAW) {
      return products.write(List.of(chosen(request, results)));
    }
    return request.outputs().isEmpty()
        ? products.writeAll(untyped.tableEncoding())
        : products.write(request.outputs());
  }

  private Results results(Execute request, Job job, int step) throws IOException {
    Limit.NESTING.check((long) step * LEVELS_PER_STEP, "levels of nested requests");
    RailProcess process = offering.check(request);
    Map<String, Object> inputs = new LinkedHashMap<>();
    for (Map.Entry<String, Value> given : request.inputs().entrySet()) {
      Input input = process.declaration().input(given.getKey()).orElseThrow();
      value(input, given.getValue(), job, step).ifPresent(value -> inputs.put(input.name(), value));
    }
    return offering.engine().run(process, inputs, job);
  }

  /** An input as the runner takes it. A blank one counts as not given. */
  private Optional<?> value(Input input, Value value, Job job, int step) throws IOException {
    if (value instanceof Reference reference) {
      Optional<Execute> inner = references.step(reference);
      Object found =
          inner.isPresent()
              ? chained(input, inner.get(), job, step + 1)
              : references.follow(input.name(), reference, job);
      if (input instanceof Param<?> || (found instanceof Table && !(input instanceof LayerInput))) {
        throw Refusal.badInput(
            input.name() + ": this input cannot take such a reference. Give its value inline.");
      }
      return Optional.of(found);
    }
    byte[] bytes =
        value instanceof Data data
            ? data.bytes()
            : ((Literal) value).text().strip().getBytes(StandardCharsets.UTF_8);
    if (bytes.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        input instanceof Param<?>
            ? new String(bytes, StandardCharsets.UTF_8)
            : new Source.Uploaded(input.name(), bytes));
  }

  /** The output of an earlier step, which brings along the warnings of that step. */
  private Table chained(Input input, Execute inner, Job job, int step) throws IOException {
    Results results = results(inner, job, step);
    Table table = results.tables().get(chosen(inner, results).name());
    if (table == null) {
      throw Refusal.badInput(input.name() + ": a picture is no layer. Chain another output.");
    }
    Table warnings = results.table(Common.WARNINGS.name());
    for (int row = 0; row < warnings.size(); row++) {
      table =
          table.withNote(
              inner.process() + ": " + warnings.column("message").orElseThrow().get(row));
    }
    return table;
  }

  /** The one output of a raw or chained request. As in GeoServer, the result input prevails. */
  private static Execute.Wanted chosen(Execute request, Results results) {
    Execute.Wanted first = new Execute.Wanted(results.first(), "", false);
    Execute.Wanted named = request.outputs().isEmpty() ? first : request.outputs().get(0);
    boolean stated =
        request.inputs().get(Common.RESULT) instanceof Literal word && !word.text().isBlank();
    return new Execute.Wanted((stated ? first : named).name(), named.mimeType(), false);
  }
}
