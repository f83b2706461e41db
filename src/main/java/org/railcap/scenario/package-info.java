/** Upgrades of a line: what they change, what they cost, how they compare, and which to choose. */
package org.railcap.scenario;
