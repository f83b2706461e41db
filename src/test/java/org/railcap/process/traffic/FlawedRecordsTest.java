package org.railcap.process.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Rows;

class FlawedRecordsTest {
  /** Runs rows of station, arrive and depart as one train on one day. */
  private static Results run(String... rows) {
    return Line.freight(
            List.of(rows).stream().map(row -> "1,2024-05-01," + row).toArray(String[]::new))
        .run();
  }

  private static List<String> blocks(Results results, String column) {
    return Rows.of(results, "blocks").texts(column);
  }

  private static List<String> leftOut(Results results) {
    return Rows.of(results, "leftOut").all().stream()
        .map(row -> row.text("row") + " " + row.text("reason"))
        .toList();
  }

  @Test
  void aStationWithoutARecordIsSharedOutByLength() {
    Results results = run("A,,08:00", "C,08:45,08:50", "D,09:30,");

    assertThat(blocks(results, "run_fwd")).containsExactly("15", "30", "40");
    assertThat(blocks(results, "frt_pairs")).containsOnly("1");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("shared out by length"));
  }

  @Test
  void aTrainTimedAtBothEndsOutweighsOneThatIsSharedOut() {
    Results results =
        Line.freight(
                "1,2024-05-01,A,,08:00",
                "1,2024-05-01,C,09:30,",
                "2,2024-05-01,A,,10:00",
                "2,2024-05-01,B,10:12,")
            .run();

    assertThat(blocks(results, "run_fwd")).containsExactly("12", "60", "");
    assertThat(blocks(results, "frt_pairs")).containsExactly("2", "1", "");
  }

  @Test
  void duplicatesCountOnce() {
    Results results =
        run("A,,08:00", "B,08:20,08:22", "B,08:20,08:22", "C,08:50,", "B,08:55,08:56", "D,09:30,");

    assertThat(blocks(results, "run_fwd")).containsExactly("20", "28", "40");
    assertThat(blocks(results, "obs_frt")).containsOnly("1");
    assertThat(leftOut(results)).containsExactly("3 duplicate", "5 conflicting-duplicate");
  }

  @Test
  void arrivalsAndDeparturesMayHaveRowsOfTheirOwn() {
    Results results = run("A,,08:00", "B,08:20,", "B,,10:00", "C,10:30,");

    assertThat(blocks(results, "run_fwd")).containsExactly("20", "30", "");
    assertThat(leftOut(results)).isEmpty();
  }

  @Test
  void aWrongTimeSendsNoTrainBackwards() {
    Results results = run("A,,08:00", "B,08:20,08:22", "C,08:50,08:52", "D,08:10,");

    assertThat(blocks(results, "run_fwd")).containsExactly("20", "28", "");
    assertThat(blocks(results, "frt_pairs")).containsOnly("1");
    assertThat(blocks(results, "frt_back")).containsOnly("0");
    assertThat(leftOut(results)).containsExactly("4 impossible-time");
  }

  @Test
  void aTrainThatArrivesBeforeItLeftKeepsItsDirection() {
    Results results = run("A,,08:00", "B,07:50,");

    assertThat(blocks(results, "frt_pairs")).containsExactly("1", "", "");
    assertThat(leftOut(results)).containsExactly("1 impossible-time", "2 impossible-time");
  }

  @Test
  void whereEitherTimeMayBeWrongNeitherIsUsed() {
    Results results = run("A,,08:00", "B,08:30,08:20", "C,08:50,08:61", "D,09:30,");

    assertThat(blocks(results, "obs_fwd")).containsOnly("0");
    assertThat(leftOut(results)).containsExactly("2 impossible-time", "3 impossible-time");
  }

  @Test
  void leavesOutRunsThatAreTooFastOrTooSlow() {
    Results results = run("A,,08:00", "B,08:00,08:10", "C,08:12,08:20", "D,13:00,");

    assertThat(blocks(results, "obs_fwd")).containsOnly("0");
    assertThat(leftOut(results)).containsExactly("2 too-fast", "3 too-fast", "4 too-slow");
  }

  @Test
  void aTrainMayTurnBackOrRunAgainUnderOneNumber() {
    Results results =
        run(
            "A,,08:00",
            "B,08:20,08:22",
            "C,08:50,09:30",
            "B,09:55,09:56",
            "A,10:10,",
            "A,,14:00",
            "B,14:30,");

    assertThat(blocks(results, "run_fwd")).containsExactly("25", "28", "");
    assertThat(blocks(results, "run_back")).containsExactly("14", "25", "");
    assertThat(Rows.of(results, "trains").texts("to_stn")).containsExactly("C", "A", "B");
  }

  @Test
  void reportsRecordsThatPlaceNoTrain() {
    Results results =
        Line.freight(
                "1,2024-05-01,A,,08:00",
                "1,2024-05-01,Bb,08:10,08:11",
                "1,2024-05-01,B,08:20,-",
                "1,2024-05-01,C,,",
                "1,2024-05-01,X,10:00,",
                "2,2024-05-02,A,,08:00")
            .csv("blocks", Line.BLOCKS + "X,Y,5\n")
            .run();

    assertThat(leftOut(results))
        .containsExactly("2 unknown-station", "4 no-time", "5 no-path", "6 lone-record");
    assertThat(blocks(results, "days").get(0)).isEqualTo("1");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("Did you mean B?"));
  }
}
