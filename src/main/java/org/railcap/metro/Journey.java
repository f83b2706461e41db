package org.railcap.metro;

/** An origin and a destination station. Each journey has a queue of its own. */
public record Journey(int from, int to) {}
