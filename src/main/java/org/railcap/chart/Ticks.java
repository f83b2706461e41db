package org.railcap.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Evenly spaced round values along an axis, from {@code first} to {@code last}. */
public record Ticks(double first, double last, double step) {
  private static final double SLACK = 1e-9;
  private static final int DAY_SECONDS = 86_400;
  private static final int[] CLOCK_STEPS = {
    1, 5, 10, 30, 60, 120, 300, 600, 1_800, 3_600, 7_200, 10_800, 21_600, 43_200, DAY_SECONDS
  };

  /** About {@code count} steps of 1, 2 or 5 times a power of ten that enclose both values. */
  public static Ticks covering(double min, double max, int count) {
    double top = max > min ? max : min + 1;
    return enclosing(min, top, roundStep((top - min) / count));
  }

  static Ticks enclosing(double min, double max, double step) {
    return new Ticks(
        Math.floor(min / step + SLACK) * step, Math.ceil(max / step - SLACK) * step, step);
  }

  /** The smallest step that is round on a clock and is at least {@code seconds}. */
  static double clockStep(double seconds) {
    for (int step : CLOCK_STEPS) {
      if (step >= seconds) {
        return step;
      }
    }
    return roundStep(seconds / DAY_SECONDS) * DAY_SECONDS;
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double leading = least / power - SLACK;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  public List<Double> values() {
    return LongStream.rangeClosed(Math.round(first / step), Math.round(last / step))
        .mapToObj(i -> i * step)
        .toList();
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double share(double value) {
    return (value - first) / (last - first);
  }

  /** A number for an axis: thousands grouped, and no trailing zeros or rounding noise. */
  public static String label(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    String pattern = "%,." + Math.max(0, exact.scale()) + "f";
    return String.format(Locale.ROOT, pattern, exact);
  }

  /** Seconds after midnight as HH:MM, with seconds where there are any. Hours may pass 24. */
  public static String clock(double seconds) {
    long whole = Math.abs(Math.round(seconds));
    String sign = Math.round(seconds) < 0 ? "-" : "";
    String text = String.format(Locale.ROOT, "%s%02d:%02d", sign, whole / 3600, whole / 60 % 60);
    return whole % 60 == 0 ? text : String.format(Locale.ROOT, "%s:%02d", text, whole % 60);
  }
}
