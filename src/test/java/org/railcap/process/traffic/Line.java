package org.railcap.process.traffic;

import org.railcap.testing.Job;

/** Jobs on the line A, B, C, D, whose blocks are 10, 20 and 30 km long. */
final class Line {
  static final String BLOCKS = "from_stn,to_stn,length_km\nA,B,10\nB,C,20\nC,D,30\n";

  private Line() {}

  /** Records of freight trains with the columns train, date, station, arrive and depart. */
  static Job freight(String... rows) {
    return records("train,date,station,arrive,depart", rows).with("defaultType", "freight");
  }

  static Job records(String header, String... rows) {
    return Job.of(new TrafficStatistics())
        .csv("blocks", BLOCKS)
        .csv("records", header + "\n" + String.join("\n", rows) + "\n");
  }
}
