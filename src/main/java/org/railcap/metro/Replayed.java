package org.railcap.metro;

/**
 * A timetable that keeps every rule, with the figures from replaying its passengers.
 *
 * @param travelSeconds the sum over vehicles of the time from recovery to the last departure
 * @param delivered passengers who reached their destination
 * @param unserved passengers still queueing when the last trip has left their platform
 */
public record Replayed(
    Timetable timetable,
    Crowding crowding,
    double travelSeconds,
    double delivered,
    double unserved) {}
