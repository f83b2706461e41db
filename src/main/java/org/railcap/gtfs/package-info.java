/** The rail part of a GTFS feed as plain records: stations, trips, shapes and days of service. */
package org.railcap.gtfs;
