package org.railcap.timetable;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * How a timetable is to be rated.
 *
 * @param limitPercent the occupancy that counts as full
 * @param meetingDwell the minutes to which a wait for a crossing or overtaking may shrink, if it
 *     may
 * @param sectionEnds the user's section ends; without any, sections end where the traffic changes
 */
public record Rules(
    Period period,
    Signalling signalling,
    double limitPercent,
    OptionalDouble meetingDwell,
    Set<String> sectionEnds) {}
