package org.railcap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.format.ReadOptions;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.frame.Declaration;
import org.railcap.frame.ExactAnswer;
import org.railcap.frame.Output;
import org.railcap.solver.Monitor;
import org.railcap.table.Table;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.ExecuteReader;
import org.railcap.wps.ExecuteWriter;

/** Runs a process on a server, with the inputs, results and refusals of a run on this machine. */
public record RemoteRun(Endpoint endpoint, Declaration declaration) {
  /**
   * Sends the job and waits for it.
   *
   * @param inputs by name: a Source for a layer or file, and text for a literal
   * @param published by input, the names of layers that the server publishes
   */
  public Results run(Map<String, ?> inputs, Map<String, String> published, Monitor monitor)
      throws IOException {
    Upload upload = new Upload(declaration, inputs, published);
    List<Execute.Wanted> wanted =
        declaration.outputs().stream()
            .map(
                output ->
                    new Execute.Wanted(
                        output.name(),
                        output.isPicture() ? Output.PICTURE_MIME_TYPE : "application/json",
                        false))
            .toList();
    Execute request =
        new Execute(
            declaration.identifier(), upload.values(), wanted, Execute.Mode.ASYNCHRONOUS, false);
    Element response =
        new WpsClient(endpoint)
            .execute(ExecuteWriter.write(request), monitor)
            .response()
            .orElseThrow(() -> missing("its outputs"));
    Map<String, Table> tables = new LinkedHashMap<>();
    Map<String, String> pictures = new LinkedHashMap<>();
    for (Output output : declaration.outputs()) {
      String name = output.name();
      byte[] bytes = output(response, name);
      if (output.isPicture()) {
        pictures.put(name, new String(bytes, UTF_8));
      } else {
        Table table = Sources.read(new Source.Uploaded(name, bytes), name, ReadOptions.DETECT);
        tables.put(name, ExactAnswer.unwrap(name, table));
      }
    }
    return new Results(upload.first(), tables, pictures);
  }

  private byte[] output(Element response, String name) {
    return response.all("ProcessOutputs", "Output").stream()
        .filter(output -> output.identifier().equals(name))
        .flatMap(output -> output.find("Data", "ComplexData").stream())
        .map(data -> ExecuteReader.data(name, data).bytes())
        .findFirst()
        .orElseThrow(() -> missing("the output " + name));
  }

  private Refusal missing(String what) {
    return new Refusal(
        Refusal.Reason.UNAVAILABLE,
        endpoint + " answered without " + what + ". Check that it has this version of railcap.");
  }
}
