package org.railcap.traffic;

import org.jspecify.annotations.Nullable;

/** An arrival and a departure, either of which may be missing. */
public record Times(@Nullable Stamp arrive, @Nullable Stamp depart) {
  /** The earlier of those that tell a time. */
  public @Nullable Stamp first() {
    return arrive != null && arrive.hasTime() ? arrive : timed(depart);
  }

  @Nullable Stamp last() {
    return depart != null && depart.hasTime() ? depart : timed(arrive);
  }

  Times or(Times other) {
    return new Times(
        arrive == null ? other.arrive : arrive, depart == null ? other.depart : depart);
  }

  private static @Nullable Stamp timed(@Nullable Stamp stamp) {
    return stamp != null && stamp.hasTime() ? stamp : null;
  }
}
