package org.railcap.metro;

/** A trip at a station, whether it stops or passes. Times are seconds after midnight. */
public record Visit(int station, double arrive, double depart, boolean stops) {}
