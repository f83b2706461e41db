/**
 * How full a given timetable is: its conflicts, and the time that each section of line needs once
 * the trains are pushed together. All times are minutes after midnight.
 */
package org.railcap.timetable;
