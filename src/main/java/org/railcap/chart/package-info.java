/** Pictures as SVG text, drawn from neutral records: a small writer and a time-distance diagram. */
package org.railcap.chart;
