package org.railcap.format;

import java.nio.charset.Charset;
import java.util.Optional;

/** The user's answers to what a file can leave ambiguous. */
public record ReadOptions(Optional<Charset> encoding, Optional<DecimalMark> decimalMark) {
  public static final ReadOptions DETECT = new ReadOptions(Optional.empty(), Optional.empty());

  /** What stands between a number's whole part and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
