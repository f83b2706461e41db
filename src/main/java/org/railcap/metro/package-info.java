/**
 * Skip-stop recovery of a metro line. {@link org.railcap.metro.Planner} takes a {@link
 * org.railcap.metro.Recovery} and returns timetables. The searches work on orders for each trip and
 * a fast simulator; a checker and a plain replay of passengers, which share no code with them, have
 * the last word. Times are seconds, and passengers are a fluid.
 */
package org.railcap.metro;
