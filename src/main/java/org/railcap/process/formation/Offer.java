package org.railcap.process.formation;

import java.util.List;
import org.railcap.formation.Train;
import org.railcap.network.Route;

/**
 * One route of one service: a row of the services table, given or generated.
 *
 * @param via as the user wrote it; with the service it identifies the row
 * @param path the blocks that the train runs over
 * @param train what the planner knows of such a train
 */
record Offer(String service, List<String> via, Route path, double wagonCost, Train train) {}
