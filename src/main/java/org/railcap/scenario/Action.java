package org.railcap.scenario;

import static org.railcap.line.Line.SAME_KM;

import java.util.Optional;

/** One change to a line. Places are kilometres from its start, as they do not move. */
public sealed interface Action {
  /** The part of the line that an action applies to. */
  record Stretch(double fromKm, double toKm) {

    boolean contains(double km) {
      return km > fromKm - SAME_KM && km < toKm + SAME_KM;
    }
  }

  /** Opens a station, or gives the point that is there at least so many sidings. */
  record AddStation(String name, double km, int sidings) implements Action {}

  /** Spaces loops evenly in each block of the line as it is today. */
  record AddLoops(Stretch where, int count, int sidings) implements Action {}

  /** Adds sidings to each station and loop of a stretch, its ends included. */
  record AddSidings(Stretch where, int sidings) implements Action {}

  /** Spaces signals evenly between stations and loops; trains neither cross nor wait at them. */
  record AddSignals(Stretch where, int count) implements Action {}

  /** Lays a second track where there is one. */
  record DoubleTrack(Stretch where) implements Action {}

  /** Sets the mean speed of one train type, given by its position, or of all. */
  record SetSpeed(Stretch where, Optional<Integer> type, double kmh) implements Action {}
}
