package org.railcap.route;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The elements of a route, tightest first. Among equals the more utilised comes first, and then the
 * order given stands.
 */
public record Ranking(List<Element> elements) {
  public Ranking {
    elements =
        elements.stream()
            .sorted(
                Comparator.comparingDouble(Element::capacity)
                    .thenComparing(Element::utilisationPercent, Comparator.reverseOrder()))
            .toList();
  }

  /** The element that sets the capacity of the route. */
  public Element first() {
    return elements.get(0);
  }

  /** The first element and those that let no more through. */
  public List<Element> tightest() {
    return elements.stream().takeWhile(one -> one.capacity() == first().capacity()).toList();
  }

  /** The pairs a day gained by relieving this element and all before it; NaN for the last. */
  public double gain(int index) {
    return index + 1 < elements.size()
        ? elements.get(index + 1).capacity() - first().capacity()
        : Double.NaN;
  }

  /** The least residual that is known; else NaN. */
  public double residual() {
    return known(Element::residual).min().orElse(Double.NaN);
  }

  /** The highest utilisation that is known; else NaN. */
  public double utilisationPercent() {
    return known(Element::utilisationPercent).max().orElse(Double.NaN);
  }

  private DoubleStream known(ToDoubleFunction<Element> figure) {
    return elements.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value));
  }
}
