package org.railcap.process.gtfs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small synthetic feed on the line A, B, C, with a local, an express and a bus. */
public final class Feeds {
  private final Path folder;

  /** Writes the feed, whose files can then be replaced. */
  public Feeds(Path folder) throws IOException {
    this.folder = folder;
    with("routes", "route_id,route_short_name,route_type", "l,Local,2", "x,Express,101", "b,Bus,3");
    with(
        "trips",
        "route_id,service_id,trip_id,trip_short_name,shape_id",
        "l,week,local,L1,line",
        "x,week,express,,",
        "l,fair,special,,",
        "b,week,bus,,");
    with(
        "stops",
        "stop_id,stop_name,stop_lat,stop_lon,parent_station",
        "a,A,50,10,",
        "a1,First platform,50,10.001,a",
        "a2,Second platform,50,10.003,a",
        "bn,B Northbound,50,10.1,",
        "bs,B Southbound,50.001,10.1,",
        "c,C,50,10.3,",
        "road,High Street,50.1,10,");
    stopTimes(
        "local,08:10:00,08:11:00,bn,5",
        "local,08:00:00,08:00:00,a1,1",
        "local,08:30:00,08:30:00,c,9",
        "express,24:30:00,24:30:00,a2,1",
        "express,24:45:00,24:45:00,c,2",
        "special,09:00:00,09:00:00,c,1",
        "special,,,bs,2",
        "special,09:30:00,09:30:00,a2,3",
        "bus,09:00:00,09:00:00,road,1",
        "bus,09:10:00,09:10:00,c,2");
    with(
        "calendar",
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
        "week,1,1,1,1,1,0,0,20260101,20261231");
    with("calendar_dates", "service_id,date,exception_type", "week,20260305,2", "fair,20260306,1");
  }

  public Feeds stopTimes(String... rows) throws IOException {
    return with("stop_times", "trip_id,arrival_time,departure_time,stop_id,stop_sequence", rows);
  }

  public Feeds with(String file, String header, String... rows) throws IOException {
    Files.writeString(
        folder.resolve(file + ".txt"), header + "\n" + String.join("\n", rows) + "\n");
    return this;
  }
}
