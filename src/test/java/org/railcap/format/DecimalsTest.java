package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.upload;
import static org.railcap.format.Samples.utf8;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.format.ReadOptions.DecimalMark;
import org.railcap.process.block.BlockCapacity;
import org.railcap.table.Cells;
import org.railcap.table.Table;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** Whether 1,234 is about one or about a thousand. */
class DecimalsTest {
  private static List<Double> numbers(String csv, DecimalMark mark) {
    ReadOptions options = new ReadOptions(Optional.empty(), Optional.ofNullable(mark));
    Table once = read(upload(utf8(csv.replace('/', '\n'))), options);
    assertThat(dump(Sources.settle(once, options))).isEqualTo(dump(once));
    return new Rows(once).numbers("n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a;n/x;1,234/y;2,5       |       | 1.234
          a;n/x;1,234/y;2.5       |       | 1234
          a;n/x;1.234/y;2,5       |       | 1234
          a;n/x;1.234/y;1.234.567 |       | 1234
          a;n/0,5;1,234           |       | 1.234
          a;n/0.5;1,234           |       | 1234
          a;n/0,5;1.234           |       | 1234
          a;n/0.5;1.234           |       | 1.234
          a;n/x;1 234,5           |       | 1234.5
          a,n/x,1.234             |       | 1.234
          a;n/x;1,234             | COMMA | 1.234
          a;n/x;1,234             | POINT | 1234
          a;n/x;1.234             | COMMA | 1234
          a;n/x;1.234             | POINT | 1.234
          a;n/0,5;1.234           | POINT | 1.234
          a;n/0.5;1,234           | COMMA | 1.234
          a,n/0.5,1.234           | COMMA | 1.234
          """)
  void theColumnThenTheUserThenTheFileDecides(String csv, DecimalMark mark, double expected) {
    assertThat(numbers(csv, mark).get(0)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;n/x;1,234", "a;n/x;1.234", "a,n/\"1,2\",1.234"})
  void whatNothingSettlesIsRefusedNamingTheInput(String csv) {
    assertThatThrownBy(() -> numbers(csv, null)).hasMessageContaining("decimalMark");
  }

  @Test
  void thousandsToldFromAnotherColumnAreNoted() {
    assertThat(read("a;n\n0,5;1.234\n").notes()).singleElement().asString().contains("decimalMark");
  }

  @Test
  void aListAmongDecimalPointsStaysText() {
    assertThat(column(read("km,tracks\n2.5,\"1,2\"\n"), "tracks")).containsExactly("1,2");
  }

  @Test
  void theInputReachesTextInTypedFormatsAndTablesFromGeoServer() {
    String json =
        "[{\"from_stn\": \"A\", \"to_stn\": \"B\", \"run_fwd\": \"21,400\", \"run_back\": 20}]";
    double expected =
        capacity(Job.of(new BlockCapacity()).csv("blocks", json.replace(",400", ".4")));
    for (Object blocks : List.of(upload(utf8(json)), read(json))) {
      Job job = Job.of(new BlockCapacity()).with("blocks", blocks);
      assertThat(job.refusal()).contains("decimalMark");
      assertThat(capacity(job.with("decimalMark", "comma"))).isEqualTo(expected);
    }
  }

  private static double capacity(Job job) {
    return Rows.of(job.run(), "blocks").get(0).number("capacity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ۱۲/۵      | 12.5
          ۱٬۲۳۴٫۵   | 1234.5
          −٣        | -3
          １２．５      | 12.5
          1,234.5   | 1234.5
          1.234,5   | 1234.5
          0,125     | 0.125
          1,5E2     | 150
          +.5       | 0.5
          """)
  void singleCellsAreReadAsPeopleWriteThem(String text, double expected) {
    assertThat(Cells.number(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1/2", "12 km", "NaN", "1e999", "1,2,3", "1 2", "0x10", "1d", "-", "1.2.3"})
  void otherTextIsNoNumber(String text) {
    assertThatThrownBy(() -> Cells.number(text)).hasMessageContaining("is not a number");
  }
}
