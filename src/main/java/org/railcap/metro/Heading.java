package org.railcap.metro;

/** The way a metro trip runs: with the order of the stations, or against it. */
public enum Heading {
  FWD,
  BACK
}
