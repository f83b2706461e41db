package org.railcap.process.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railcap.format.Results;
import org.railcap.testing.Rows;

/** Known runs are written down in each way, shuffled and partly doubled, and must come back. */
class RandomRecordsTest {
  private static final int DAYS = 4;
  private static final int TRAINS = 40;
  private static final LocalDateTime START = LocalDateTime.of(2024, 2, 27, 0, 0);

  enum Style {
    DATE_OF_RUN,
    DATE_OF_RECORD,
    PAST_24,
    TIMESTAMPS,
    TIMESTAMPS_AND_DATE_OF_RECORD
  }

  private final Random random = new Random(7);
  private final List<String> rows = new ArrayList<>();
  private final Map<String, DoubleSummaryStatistics> truth = new HashMap<>();

  @ParameterizedTest
  @EnumSource
  void findsTheRunsThatWereWrittenDown(Style style) {
    boolean datedByRun = style == Style.DATE_OF_RUN || style == Style.PAST_24;
    for (int train = 0; train < TRAINS; train++) {
      int minute = random.nextInt(1380);
      int stop = datedByRun && train % 4 == 0 ? 800 : random.nextInt(300);
      for (int day = 0; day < DAYS; day++) {
        write(style, train, START.plusDays(day).plusMinutes(minute + random.nextInt(60)), stop);
      }
    }
    int distinct = rows.size();
    rows.addAll(random.ints(30, 0, distinct).mapToObj(rows::get).toList());
    Collections.shuffle(rows, random);

    Results results = Line.freight(rows.toArray(String[]::new)).run();

    assertThat(Rows.of(results, "trains").all()).hasSize(TRAINS * DAYS);
    assertThat(Rows.of(results, "leftOut").texts("reason")).hasSize(30).containsOnly("duplicate");
    assertThat(Rows.of(results, "blockTraffic").all())
        .hasSameSizeAs(truth.keySet())
        .allSatisfy(
            row -> {
              DoubleSummaryStatistics runs = truth.get(row.text("from_stn") + row.text("to_stn"));
              assertThat(row.number("per_day")).isEqualTo((double) runs.getCount() / DAYS);
              assertThat(row.number("run_min")).isCloseTo(runs.getAverage(), within(1e-5));
            });
  }

  private void write(Style style, int train, LocalDateTime start, int stop) {
    String way = train % 3 == 0 ? "DCBA" : "ABCD";
    LocalDateTime depart = start;
    rows.add(row(style, train, start, way.charAt(0), null, depart));
    for (int i = 1; i < way.length(); i++) {
      int minutes = 15 + random.nextInt(40);
      truth
          .computeIfAbsent(way.substring(i - 1, i + 1), k -> new DoubleSummaryStatistics())
          .accept(minutes);
      LocalDateTime arrive = depart.plusMinutes(minutes);
      depart = i == way.length() - 1 ? null : arrive.plusMinutes(stop);
      rows.add(row(style, train, start, way.charAt(i), arrive, depart));
    }
  }

  private static String row(
      Style style,
      int train,
      LocalDateTime start,
      char station,
      LocalDateTime in,
      LocalDateTime out) {
    Object date =
        switch (style) {
          case DATE_OF_RUN, PAST_24 -> start.toLocalDate();
          case DATE_OF_RECORD, TIMESTAMPS_AND_DATE_OF_RECORD ->
              (in == null ? out : in).toLocalDate();
          case TIMESTAMPS -> "";
        };
    return train
        + ","
        + date
        + ","
        + station
        + ","
        + time(style, start, in)
        + ","
        + time(style, start, out);
  }

  private static String time(Style style, LocalDateTime start, LocalDateTime time) {
    if (time == null) {
      return "";
    }
    return switch (style) {
      case DATE_OF_RUN, DATE_OF_RECORD -> time.toLocalTime().toString();
      case PAST_24 ->
          ChronoUnit.HOURS.between(start.truncatedTo(ChronoUnit.DAYS), time)
              + time.toLocalTime().toString().substring(2);
      case TIMESTAMPS, TIMESTAMPS_AND_DATE_OF_RECORD -> time.toString();
    };
  }
}
