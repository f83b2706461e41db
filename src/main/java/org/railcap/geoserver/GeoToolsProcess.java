package org.railcap.geoserver;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.frame.Runner;
import org.railcap.table.Table;

/** A process as GeoTools runs it, for WPS or as a rendering transformation. */
final class GeoToolsProcess implements RenderingProcess {
  private static final Logger LOG = Logger.getLogger(GeoToolsProcess.class.getName());

  private final RailProcess process;

  GeoToolsProcess(RailProcess process) {
    this.process = process;
  }

  @Override
  public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener given) {
    ProgressListener listener = Objects.requireNonNullElseGet(given, NullProgressListener::new);
    InlineLayers.intercept(inputs, process.declaration().layers());
    // This runs chained processes, whose failures are GeoServer's to report.
    Map<String, Object> values = new HashMap<>(inputs);
    listener.started();
    try (ListenerMonitor monitor = new ListenerMonitor(listener)) {
      return outputs(Runner.run(process, converted(values), monitor));
    } catch (Refusal e) {
      // With a cause, GeoServer would repeat the message and add class names.
      throw new ProcessException(e.getMessage());
    } catch (RuntimeException e) {
      LOG.log(Level.SEVERE, process.declaration().identifier() + " failed", e);
      throw new ProcessException(
          "Failed through a fault in railcap. Please report it with the lines in the GeoServer"
              + " log.");
    }
  }

  private Map<String, Object> converted(Map<String, Object> values) {
    Declaration declaration = process.declaration();
    Map<String, Object> converted = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (value instanceof SimpleFeatureCollection features) {
            converted.put(name, FeatureReader.read(name, features));
          } else if (value != null) {
            converted.put(name, RawFiles.read(name, value).map(Object.class::cast).orElse(value));
          } else if (declaration.input(name).filter(Param.class::isInstance).isPresent()) {
            converted.put(name, null);
          }
        });
    return converted;
  }

  /** Every output, the one asked for first: a raw or chained request gets the first entry. */
  private static Map<String, Object> outputs(Results results) {
    Map<String, Object> outputs = new LinkedHashMap<>();
    outputs.put(results.first(), "");
    Table warnings = results.table(Common.WARNINGS.name());
    for (Map.Entry<String, Table> output : results.tables().entrySet()) {
      FeatureWriter writer = new FeatureWriter(output.getKey(), output.getValue());
      outputs.put(output.getKey(), writer.features());
      warnings = Common.withWarnings(warnings, output.getKey(), writer.notes());
    }
    outputs.put(
        Common.WARNINGS.name(), new FeatureWriter(Common.WARNINGS.name(), warnings).features());
    results.pictures().forEach((name, svg) -> outputs.put(name, RawFiles.picture(svg)));
    return outputs;
  }

  /** All features and columns, or routes would be cut at the edge of the map. */
  @Override
  public Query invertQuery(Map<String, Object> inputs, Query target, GridGeometry grid) {
    return new Query();
  }

  @Override
  public GridGeometry invertGridGeometry(
      Map<String, Object> inputs, Query target, GridGeometry grid) {
    return grid;
  }
}
