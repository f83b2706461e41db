/**
 * Spare capacity of a network: the most whole trains that origin-destination flows can add, as an
 * integer multi-commodity flow with bounded path lengths.
 */
package org.railcap.flow;
