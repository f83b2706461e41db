package org.railcap.timetable;

import java.util.List;

/**
 * A section's trains, pushed together.
 *
 * @param occupied the minutes after which the same trains could start again
 * @param trains at their earliest times, counted from 0
 * @param waitsChanged whether conflicts made it impossible to keep every stop as long as it was
 */
public record Compression(double occupied, List<Train> trains, boolean waitsChanged) {}
