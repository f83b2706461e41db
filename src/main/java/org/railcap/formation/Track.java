package org.railcap.formation;

/**
 * A block, or one direction of a block, that passes only so many trains in the period.
 *
 * @param maxTrains infinite where there is no limit
 */
public record Track(String name, double maxTrains) {}
