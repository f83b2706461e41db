package org.railcap.geoserver;

import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.RailProcess;
import org.railcap.process.Catalog;

/**
 * Offers every process to GeoTools, and so to GeoServer's WPS. GeoServer stores the name of this
 * class in its settings, so it must never change.
 */
public final class RailProcessFactory implements ProcessFactory {
  @Override
  public InternationalString getTitle() {
    return new SimpleInternationalString("Railway capacity (railcap)");
  }

  @Override
  public InternationalString getTitle(Name name) {
    return new SimpleInternationalString(declaration(name).title());
  }

  @Override
  public Set<Name> getNames() {
    Set<Name> names = new LinkedHashSet<>();
    Catalog.all().forEach(p -> names.add(new NameImpl(Common.NAMESPACE, p.declaration().name())));
    return names;
  }

  @Override
  public InternationalString getDescription(Name name) {
    return new SimpleInternationalString(declaration(name).description());
  }

  @Override
  public Map<String, Parameter<?>> getParameterInfo(Name name) {
    Map<String, Parameter<?>> inputs = new LinkedHashMap<>();
    declaration(name).inputs().forEach(input -> inputs.put(input.name(), Parameters.of(input)));
    return inputs;
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
    Map<String, Parameter<?>> outputs = new LinkedHashMap<>();
    declaration(name)
        .outputs()
        .forEach(output -> outputs.put(output.name(), Parameters.of(output)));
    return outputs;
  }

  @Override
  public Process create(Name name) {
    return new GeoToolsProcess(process(name));
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }

  @Override
  public String getVersion(Name name) {
    return Declaration.VERSION;
  }

  @Override
  public boolean isAvailable() {
    return true;
  }

  @Override
  public Map<RenderingHints.Key, ?> getImplementationHints() {
    return Map.of();
  }

  private static Declaration declaration(Name name) {
    return process(name).declaration();
  }

  private static RailProcess process(Name name) {
    return Catalog.find(name.getLocalPart())
        .orElseThrow(() -> new IllegalArgumentException("No such process: " + name));
  }
}
