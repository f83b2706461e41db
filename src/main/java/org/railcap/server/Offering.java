package org.railcap.server;

import java.util.List;
import java.util.Map;
import org.railcap.format.Results;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.Output;
import org.railcap.frame.RailProcess;
import org.railcap.solver.Monitor;
import org.railcap.table.Cells;
import org.railcap.table.Names;
import org.railcap.wps.Execute;

/** The processes of a server, and the check that a request names only what they have. */
record Offering(List<RailProcess> processes, Engine engine) {
  /** Runs a process: by the clock in a server, and repeatably in tests. */
  interface Engine {
    Results run(RailProcess process, Map<String, ?> inputs, Monitor monitor);
  }

  List<Declaration> declarations() {
    return processes.stream().map(RailProcess::declaration).toList();
  }

  RailProcess find(String identifier) {
    if (identifier.isEmpty()) {
      throw ServiceException.missing("identifier", "Name a process, such as rail:BlockCapacity.");
    }
    List<String> known = declarations().stream().map(Declaration::identifier).toList();
    require(identifier, known, "identifier", "No such process");
    return processes.get(known.indexOf(identifier));
  }

  /** The process of a request whose inputs, outputs and formats all exist. */
  RailProcess check(Execute request) {
    RailProcess process = find(request.process());
    Declaration declaration = process.declaration();
    List<String> inputs = declaration.inputs().stream().map(Input::name).toList();
    request.inputs().keySet().forEach(n -> require(n, inputs, "DataInputs", "No such parameter"));
    List<String> outputs = declaration.outputs().stream().map(Output::name).toList();
    for (Execute.Wanted wanted : request.outputs()) {
      require(wanted.name(), outputs, "ResponseForm", "Unknown output");
      Encoding.of(declaration.output(wanted.name()).orElseThrow(), wanted.mimeType());
    }
    int most = request.mode() == Execute.Mode.RAW ? 1 : outputs.size() * Encoding.TABLES.size();
    if (request.outputs().size() > most) {
      throw ServiceException.invalid(
          "ResponseForm", "too many outputs are asked for. Name each once, in a ResponseDocument.");
    }
    return process;
  }

  private static void require(String name, List<String> known, String locator, String fault) {
    if (!known.contains(name)) {
      throw ServiceException.invalid(
          locator,
          fault
              + ": "
              + Cells.quote(name)
              + ". "
              + Names.suggestion(name, known)
              + "Give one of "
              + String.join(", ", known)
              + ".");
    }
  }
}
