package org.railcap.chart;

import java.util.List;

/**
 * The colours of all pictures. Series start with those of Okabe and Ito, which colour-blind readers
 * can tell apart, without the yellow that fades on paper; darker ones by Paul Tol follow.
 */
public final class Palette {
  public static final String INK = "#1f2933";
  public static final String MUTED = "#616e7c";
  public static final String RULE = "#b4bcc6";
  public static final String GRID = "#e4e7eb";
  public static final String SHADE = "#eceef1";
  public static final String PAPER = "#ffffff";
  public static final String ALERT = "#b00020";

  private static final List<String> SERIES =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#882255",
          "#999933", "#332288");

  private Palette() {}

  /** The colour of the series with this index, from 0. Colours repeat after ten. */
  public static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }
}
