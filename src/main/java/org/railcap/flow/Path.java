package org.railcap.flow;

import java.util.List;

/** A loop-free way for one flow, as links in order from its origin. */
record Path(int flow, List<Integer> links) {}
