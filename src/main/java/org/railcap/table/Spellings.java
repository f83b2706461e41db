package org.railcap.table;

import java.util.HashMap;
import java.util.Map;

/** The names met in one run, so that each is spelt one way throughout. */
public final class Spellings {
  private final Findings findings;
  private final Map<String, Map<String, String>> bySort = new HashMap<>();

  public Spellings(Findings findings) {
    this.findings = findings;
  }

  /** The first spelling met of this name. Joining two that look different earns a warning. */
  public String of(String sort, String name) {
    String tidy = Names.tidy(name);
    String first =
        bySort.computeIfAbsent(sort, s -> new HashMap<>()).putIfAbsent(Names.key(tidy), tidy);
    if (first != null && !first.equals(tidy)) {
      findings.warn(
          Place.NOWHERE,
          "The "
              + sort
              + " "
              + Cells.quote(tidy)
              + " is taken to be "
              + Cells.quote(first)
              + ", which differs only in letter case or letter forms.");
    }
    return first == null ? tidy : first;
  }
}
