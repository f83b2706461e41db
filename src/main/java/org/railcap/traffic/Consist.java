package org.railcap.traffic;

/** What a train is at some point of its run. What is not known is empty or NaN. */
public record Consist(String type, double tonnes, double metres) {
  static final Consist UNKNOWN = new Consist("", Double.NaN, Double.NaN);

  /** This, with its gaps filled from the other. */
  Consist or(Consist other) {
    return new Consist(
        type.isEmpty() ? other.type : type,
        Double.isNaN(tonnes) ? other.tonnes : tonnes,
        Double.isNaN(metres) ? other.metres : metres);
  }
}
