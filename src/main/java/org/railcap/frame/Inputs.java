package org.railcap.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.fault.Refusal;
import org.railcap.format.Bundle;
import org.railcap.format.ReadOptions;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.solver.Monitor;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Findings;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Place;
import org.railcap.table.Spellings;
import org.railcap.table.Table;

/** The inputs of one run, read and checked against the declaration. No server does that for us. */
final class Inputs implements AutoCloseable {
  private final Declaration declaration;
  private final Map<String, ?> given;
  private final Findings findings;
  private final Spellings spellings;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Layer> layers = new HashMap<>();
  private final Map<String, Bundle> files = new HashMap<>();
  private boolean usable = true;

  Inputs(Declaration declaration, Map<String, ?> given, Findings findings) {
    this.declaration = declaration;
    this.given = given;
    this.findings = findings;
    this.spellings = new Spellings(findings);
  }

  /** Reads everything. Refuses at once only where the process could not even start. */
  void read(Monitor monitor) {
    rejectUnknownNames();
    List.of(Common.FIELDS, Common.CRS, Common.ENCODING, Common.DECIMAL_MARK)
        .forEach(this::readParam);
    findings.stopOnFaults();
    for (Input input : declaration.inputs()) {
      if (input instanceof FileInput && given.get(input.name()) instanceof Source source) {
        files.put(input.name(), Sources.open(source, options()));
      }
    }
    readLayers(monitor);
    // After the layers, so that a station is spelt as the layers spell it.
    for (Input input : declaration.inputs()) {
      if (input instanceof Param<?> param && !values.containsKey(param.name())) {
        readParam(param);
      }
    }
    if (!usable) {
      findings.stopOnFaults();
    }
  }

  @SuppressWarnings("unchecked")
  <T> Optional<T> value(Param<T> param) {
    return Optional.ofNullable((T) values.get(param.name()));
  }

  Optional<Layer> layer(LayerInput input) {
    return Optional.ofNullable(layers.get(input.name()));
  }

  Optional<Bundle> file(FileInput input) {
    return Optional.ofNullable(files.get(input.name()));
  }

  /** Reads a member of a file as a layer; the {@code fields} input does not apply to it. */
  Optional<Layer> member(Bundle file, LayerInput input) {
    FieldMap none = new FieldMap("", List.of(), findings);
    Optional<Layer> layer = bind(input, file.find(input.name()), binder(none), Optional.of(file));
    if (!usable) {
      findings.stopOnFaults();
    }
    return layer;
  }

  private void rejectUnknownNames() {
    List<String> known = declaration.inputs().stream().map(Input::name).toList();
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        findings.fault(
            Place.of(Cells.quote(name)),
            declaration.identifier()
                + " has no such input. "
                + Names.suggestion(name, known)
                + "Correct the name, or remove the input.");
      }
    }
  }

  private void readLayers(Monitor monitor) {
    FieldMap fields = new FieldMap(value(Common.FIELDS).orElse(""), declaration.layers(), findings);
    LayerBinder binder = binder(fields);
    boolean allRead = true;
    List<String> columnsSeen = new ArrayList<>();
    for (LayerInput input : declaration.layers()) {
      if (monitor.cancelled()) {
        throw Refusal.cancelled();
      }
      monitor.progress(0, "Reading " + input.name());
      Optional<Table> table;
      try {
        table = table(input.name());
      } catch (Refusal e) {
        if (e.reason() != Refusal.Reason.BAD_INPUT) {
          throw e;
        }
        findings.fault(Place.NOWHERE, e.detail());
        usable = false;
        allRead = false;
        continue;
      }
      table.ifPresent(found -> columnsSeen.addAll(found.columnNames()));
      bind(input, table, binder, file(Common.BUNDLE))
          .ifPresent(layer -> layers.put(input.name(), layer));
    }
    if (allRead && !columnsSeen.isEmpty()) {
      fields.requireAllUsed(columnsSeen);
    }
  }

  private Optional<Table> table(String name) {
    Object value = given.get(name);
    if (value instanceof Table table) {
      return Optional.of(Sources.settle(table, options()));
    }
    if (value instanceof Source source) {
      return Optional.of(Sources.read(source, name, options()));
    }
    if (given.containsKey(name)) {
      throw Refusal.badInput(
          name + ": this is not a layer. Send GeoJSON, CSV or GML, with its mime type.");
    }
    return file(Common.BUNDLE).flatMap(bundle -> bundle.find(name));
  }

  private Optional<Layer> bind(
      LayerInput input, Optional<Table> table, LayerBinder binder, Optional<Bundle> file) {
    Place place = Place.of(input.name());
    if (table.isPresent() && table.get().size() > 0) {
      Optional<Layer> layer = binder.bind(input, table.get());
      usable &= layer.isPresent();
      return layer;
    }
    if (input.required()) {
      usable = false;
      findings.fault(
          place,
          table.isPresent() ? "the layer is empty. Give at least one row." : missing(input, file));
    } else if (table.isPresent()) {
      findings.warn(place, "The layer is empty, and is treated as not given.");
    } else {
      file.flatMap(bundle -> Names.nearest(input.name(), bundle.names(), 1))
          .filter(
              near ->
                  declaration.layers().stream()
                      .noneMatch(l -> Names.looseKey(l.name()).equals(Names.looseKey(near))))
          .ifPresent(
              near ->
                  findings.warn(
                      place,
                      "The member "
                          + Cells.quote(near)
                          + " is not read. Rename it if it is meant as this layer."));
    }
    return Optional.empty();
  }

  private static String missing(LayerInput input, Optional<Bundle> file) {
    return "the layer is missing. "
        + file.map(
                bundle ->
                    "The file holds "
                        + (bundle.names().isEmpty()
                            ? "no layers"
                            : Cells.quote(String.join(", ", bundle.names())))
                        + ". ")
            .orElse("")
        + "Give it directly, or in the bundle under the name "
        + input.name()
        + ".";
  }

  private void readParam(Param<?> param) {
    Place place = Place.of(param.name());
    Object cell = Cells.of(given.get(param.name()));
    String remedy = " Give " + param.kind().description() + ".";
    if (cell == null && given.containsKey(param.name())) {
      // This is all that GeoServer leaves of a number that it could not parse.
      findings.fault(place, "the value could not be read." + remedy);
    } else if (cell != null && !Cells.isBlank(cell)) {
      try {
        values.put(param.name(), param.kind().reader().apply(cell, spellings));
      } catch (BadValue e) {
        findings.fault(place, e.getMessage());
      }
    } else if (param.required()) {
      findings.fault(place, "the input is missing." + remedy);
    }
  }

  private LayerBinder binder(FieldMap fields) {
    return new LayerBinder(fields, value(Common.CRS), findings, spellings);
  }

  private ReadOptions options() {
    return new ReadOptions(value(Common.ENCODING), value(Common.DECIMAL_MARK));
  }

  @Override
  public void close() {
    files.values().forEach(Bundle::close);
  }
}
