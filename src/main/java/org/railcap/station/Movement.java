package org.railcap.station;

import java.util.List;

/** A way over some switches, all of which it holds for its whole time. */
public record Movement(Occupation occupation, List<String> switches) {}
