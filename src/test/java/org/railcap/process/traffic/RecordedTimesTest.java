package org.railcap.process.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class RecordedTimesTest {
  private static Job trip(String date, String depart, String arrive) {
    return Line.freight(
        "1,\"" + date + "\",A,,\"" + depart + "\"", "1,\"" + date + "\",B,\"" + arrive + "\",");
  }

  private static Rows.One train(Job job) {
    return Rows.of(job.run(), "trains").get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-20          | 2024-03-20
          2024. 3. 20.        | 2024-03-20
          20240320            | 2024-03-20
          2024-03-20 00:00:00 | 2024-03-20
          2024-03-20Z         | 2024-03-20
          20.03.2024          | 2024-03-20
          3/20/2024           | 2024-03-20
          03/03/2024          | 2024-03-03
          20-Mar-2024         | 2024-03-20
          March 5, 2024       | 2024-03-05
          1403/01/01          | 2024-03-20
          ۱۴۰۳/۱۲/۳۰          | 2025-03-20
          14040101            | 2025-03-21
          22/11/1357          | 1979-02-11
          1395-06-31          | 2016-09-21
          """)
  void readsDates(String cell, String day) {
    assertThat(train(trip(cell, "08:00", "08:20")).text("date")).isEqualTo(day);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8:00                    | 08:20:30                  | 20.5
          ۰۸:۰۰                   | ٠٨:٢٠                     | 20
          23:50                   | 00:10                     | 20
          23:50                   | 24:10                     | 20
          11:50 PM                | 12:10 am                  | 20
          2024-03-20 23:50:00.0   | 2024/03/21 00:10          | 20
          1403/01/01 23:50        | 00:10                     | 20
          2024-03-20T08:00:00Z    | 2024-03-20T11:50:00+03:30 | 20
          2024-10-27T02:50+02     | 2024-10-27T02:10+0100     | 20
          """)
  void readsTimes(String depart, String arrive, double minutes) {
    assertThat(train(trip("2024-03-20", depart, arrive)).number("travel_min")).isEqualTo(minutes);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Budapest, 2024-03-31, 01:50, 03:10",
    "Europe/Budapest, 2024-10-27, 02:50, 02:10",
    "Asia/Tehran, 1400/01/01, 23:50, 01:10",
    "Asia/Tehran, 1400/06/30, 23:50, 23:10"
  })
  void allowsForClockChanges(String zone, String date, String depart, String arrive) {
    assertThat(train(trip(date, depart, arrive).with("timeZone", zone)).number("travel_min"))
        .isEqualTo(20);
  }

  @Test
  void aTimeThatTheClocksSkipIsImpossible() {
    Job job = trip("2024-03-31", "01:50", "02:10").with("timeZone", "Europe/Budapest");

    assertThat(Rows.of(job.run(), "leftOut").texts("reason")).containsExactly("impossible-time");
  }

  @Test
  void latenessAllowsForClockChanges() {
    Job job =
        Line.records(
                "train,type,date,station,arrive,depart,plan_arr",
                "1,goods,2024-03-31,A,,01:30,",
                "1,goods,2024-03-31,B,03:05,,01:55")
            .with("timeZone", "Europe/Budapest");

    assertThat(train(job).number("late_min")).isEqualTo(10);
  }

  @Test
  void theZoneDecidesTheDayOfATimestamp() {
    Job job = trip("", "2024-03-20T22:00Z", "2024-03-20T22:20Z").with("timeZone", "Asia/Tehran");

    assertThat(train(job).text("date")).isEqualTo("2024-03-21");
    assertThat(train(job).text("departed")).isEqualTo("2024-03-21T01:30:00+03:30");
  }

  @Test
  void aTrainMayStandForDays() {
    Job job =
        Line.freight(
            "1,,A,,2024-03-20 08:00",
            "1,,B,2024-03-20 08:20,2024-03-22 08:20",
            "1,,C,2024-03-22 09:00,");

    assertThat(train(job).number("stop_min")).isEqualTo(2880);
  }

  @Test
  void neverGuessesTheOrderOfDayAndMonth() {
    Job job = trip("01/02/2024", "08:00", "08:20");

    assertThat(job.refusal()).contains("row 1", "date", "dateOrder");
    assertThat(train(job.with("dateOrder", "dmy")).text("date")).isEqualTo("2024-02-01");
    assertThat(train(job.with("dateOrder", "mdy")).text("date")).isEqualTo("2024-01-02");
    assertThat(trip("20/02/2024", "08:00", "08:20").with("dateOrder", "mdy").refusal())
        .contains("this one cannot be");
    assertThat(Rows.warnings(trip("20/02/2024", "08:00", "08:20").run()))
        .contains("Dates are read day first, as this one must be.");
    assertThat(trip("2024-02-01", "08:00", "08:20").with("startDate", "01/02/2024").refusal())
        .contains("startDate", "dateOrder");
  }

  @ParameterizedTest
  @CsvSource({
    "2023-02-29, 08:00, no day of the calendar",
    "1402/12/30, 08:00, no day of the calendar",
    "03/02/01, 08:00, year in four digits",
    "soon, 08:00, is not a date",
    "2024-03-20, 830, is not a time",
    "2024-03-20, 2024-03-20, is not a time",
    "2024-03-20, 08:00+01:00, Set timeZone"
  })
  void refusesWhatCannotBeRead(String date, String depart, String message) {
    assertThat(trip(date, depart, "08:20").refusal()).contains("records", "row ", message);
  }

  @Test
  void refusesAnUnknownZone() {
    assertThat(trip("2024-03-20", "08:00", "08:20").with("timeZone", "Tehran").refusal())
        .contains("timeZone", "Asia/Tehran");
  }

  @Test
  void aTrainThatTurnsBackAfterMidnightLeavesOnTheNextDay() {
    Rows trains =
        Rows.of(
            Line.freight(
                    "1,2024-05-01,A,,22:00",
                    "1,2024-05-01,B,22:20,",
                    "1,2024-05-02,B,,08:00",
                    "1,2024-05-02,A,08:25,23:50",
                    "1,2024-05-03,B,00:10,",
                    "1,2024-05-05,A,,23:55",
                    "1,2024-05-06,B,00:15,")
                .run(),
            "trains");
    assertThat(trains.texts("date"))
        .containsExactly("2024-05-01", "2024-05-02", "2024-05-02", "2024-05-05");
    assertThat(trains.numbers("travel_min")).containsExactly(20.0, 25.0, 20.0, 20.0);
  }
}
