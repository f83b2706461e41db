package org.railcap.formation;

/**
 * A station where trains start or end. A limit that does not apply is infinite.
 *
 * @param maxTrains trains formed in the period
 * @param maxShunt wagons reshunted in the period
 * @param maxShuntTonnes tonnes reshunted in the period
 */
public record Yard(String name, double maxTrains, double maxShunt, double maxShuntTonnes) {}
