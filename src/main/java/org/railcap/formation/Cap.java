package org.railcap.formation;

/**
 * One limit of a yard or a track.
 *
 * @param most infinite where the limit does not apply
 */
public record Cap(Kind kind, String place, double most) {
  /** What a cap counts. */
  public enum Kind {
    TRAINS_FORMED("trains formed at yard"),
    WAGONS_SHUNTED("wagons reshunted at yard"),
    TONNES_SHUNTED("tonnes reshunted at yard"),
    TRAINS_PASSING("trains on block");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  public boolean applies() {
    return Double.isFinite(most);
  }

  /** The cap in words, such as {@code trains on block A-B}. */
  public String describe() {
    return kind.phrase + " " + place;
  }
}
