/**
 * How many trains fit on a line when no timetable is given, after Yaghini, Nikoo and Tamannaei
 * (2012). {@link org.railcap.line.LineSolver} answers a {@link org.railcap.line.LineProblem}.
 */
package org.railcap.line;
