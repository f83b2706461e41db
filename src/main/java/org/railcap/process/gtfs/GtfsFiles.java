package org.railcap.process.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import org.railcap.frame.LayerInput;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;

/** The files and columns of a GTFS feed that are read. The GTFS reference says what they mean. */
final class GtfsFiles {
  static final Kind<LocalDate> DATE =
      Kind.custom("a date, YYYY-MM-DD or YYYYMMDD", GtfsFiles::date, LocalDate.EPOCH);

  static final Field<String> ROUTE_ID = field("route_id", Kind.TEXT);
  static final Field<Integer> ROUTE_TYPE = field("route_type", Kind.COUNT);
  static final Field<String> ROUTE_SHORT_NAME = field("route_short_name", Kind.TEXT);
  static final Field<String> ROUTE_LONG_NAME = field("route_long_name", Kind.TEXT);
  static final LayerInput ROUTES =
      required("routes").needs(ROUTE_ID, ROUTE_TYPE).reads(ROUTE_SHORT_NAME, ROUTE_LONG_NAME);

  static final Field<String> TRIP_ID = field("trip_id", Kind.TEXT);
  static final Field<String> SERVICE_ID = field("service_id", Kind.TEXT);
  static final Field<String> TRIP_NAME = field("trip_short_name", Kind.TEXT);
  static final Field<String> SHAPE_ID = field("shape_id", Kind.TEXT);
  static final LayerInput TRIPS =
      required("trips").needs(TRIP_ID, ROUTE_ID, SERVICE_ID).reads(TRIP_NAME, SHAPE_ID);

  static final Field<String> STOP_ID = field("stop_id", Kind.TEXT);
  static final Field<String> STOP_NAME = field("stop_name", Kind.TEXT);
  static final Field<Double> STOP_LAT = field("stop_lat", Kind.between(-90, 90));
  static final Field<Double> STOP_LON = field("stop_lon", Kind.between(-180, 180));
  static final Field<String> PARENT = field("parent_station", Kind.TEXT);
  static final LayerInput STOPS =
      required("stops").needs(STOP_ID).reads(STOP_NAME, STOP_LAT, STOP_LON, PARENT);

  static final Field<Integer> STOP_SEQUENCE = field("stop_sequence", Kind.COUNT);
  static final Field<Integer> ARRIVAL = field("arrival_time", Kind.CLOCK);
  static final Field<Integer> DEPARTURE = field("departure_time", Kind.CLOCK);
  static final LayerInput STOP_TIMES =
      required("stop_times").needs(TRIP_ID, STOP_SEQUENCE).reads(STOP_ID, ARRIVAL, DEPARTURE);

  static final Field<Integer> START_TIME = field("start_time", Kind.CLOCK);
  static final Field<Integer> END_TIME = field("end_time", Kind.CLOCK);
  static final Field<Integer> HEADWAY = field("headway_secs", Kind.whole(1));
  static final LayerInput FREQUENCIES =
      optional("frequencies").needs(TRIP_ID, START_TIME, END_TIME, HEADWAY);

  static final Field<LocalDate> START_DATE = field("start_date", DATE);
  static final Field<LocalDate> END_DATE = field("end_date", DATE);
  static final LayerInput CALENDAR =
      optional("calendar")
          .needs(SERVICE_ID, START_DATE, END_DATE)
          .needs(Arrays.stream(DayOfWeek.values()).map(GtfsFiles::runsOn).toArray(Field<?>[]::new));

  static final Field<LocalDate> EXCEPTION_DATE = field("date", DATE);
  static final Field<Integer> EXCEPTION_TYPE = field("exception_type", Kind.whole(1, 2));
  static final LayerInput CALENDAR_DATES =
      optional("calendar_dates").needs(SERVICE_ID, EXCEPTION_DATE, EXCEPTION_TYPE);

  static final Field<Double> POINT_LAT = field("shape_pt_lat", STOP_LAT.kind());
  static final Field<Double> POINT_LON = field("shape_pt_lon", STOP_LON.kind());
  static final Field<Integer> POINT_SEQUENCE = field("shape_pt_sequence", Kind.COUNT);
  static final LayerInput SHAPES =
      optional("shapes").needs(SHAPE_ID, POINT_LAT, POINT_LON, POINT_SEQUENCE);

  private GtfsFiles() {}

  /** The calendar's column for a day of the week. */
  static Field<Boolean> runsOn(DayOfWeek day) {
    return field(day.name().toLowerCase(Locale.ROOT), Kind.FLAG);
  }

  private static <T> Field<T> field(String name, Kind<T> kind) {
    return new Field<>(name, kind, "");
  }

  private static LayerInput required(String name) {
    return LayerInput.required(name, "");
  }

  private static LayerInput optional(String name) {
    return LayerInput.optional(name, "");
  }

  private static LocalDate date(Object cell) {
    try {
      String digits = Cells.digits(Cells.text(cell)).replace("-", "");
      return LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException e) {
      throw new BadValue(Cells.quote(cell) + " is not a date", "Write YYYY-MM-DD or YYYYMMDD");
    }
  }
}
