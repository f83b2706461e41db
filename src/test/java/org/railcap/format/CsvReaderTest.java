package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.crs;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.refusal;
import static org.railcap.format.Samples.upload;
import static org.railcap.format.Samples.utf8;
import static org.railcap.format.Samples.zip;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railcap.process.block.BlockCapacity;
import org.railcap.table.Table;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** CSV as people save it reads like a clean file, or is refused with the way out. */
class CsvReaderTest {
  private static final String CLEAN =
      "from,to,run,id\nYazd,\"Bafq, East\",21.4,007\nBafq,Zarand,9,12\n";

  static Stream<String> savedForms() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\n") + ",,,\n  \n",
        "Blocks of the line\n\nExported,2026-01-05\n" + CLEAN,
        CLEAN + "Total,,30.4,\n",
        "sep=;\nfrom;to;run;id\nYazd;Bafq, East;21.4;007\nBafq;Zarand;9;12",
        "from;to;run;id\nYazd;Bafq, East;21,4;007\n\nBafq;Zarand;9;12\n",
        "from\tto\trun\tid\nYazd\tBafq, East\t۲۱٫۴\t007\nBafq\tZarand\t٩\t12\n",
        "from|to|run|id\nYazd|Bafq, East|21.4|007\nBafq|Zarand|9|12\n",
        "from , to , run , id\nYazd, \"Bafq, East\" , 21.4, 007\nBafq, Zarand, 9, 12\n");
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsLikeTheCleanFile(String text) {
    assertThat(dump(read(text))).isEqualTo(dump(read(CLEAN)));
    assertThat(column(read(text).typed(), "id")).containsExactly("007", "12");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, یزد",
    "UTF-16LE, یزد",
    "x-UTF-16LE-BOM, Béning",
    "UTF-16BE, Béning",
    "windows-1252, Béning",
    "windows-1252, Groß Köris",
    "windows-1250, Łódź Widzew",
    "windows-1251, Москва",
    "windows-1256, چاه خاور",
    "windows-1256, يزد"
  })
  void findsTheEncoding(String charset, String name) {
    Table table = read(("station,n\n" + name + ",1\n").getBytes(Charset.forName(charset)));
    assertThat(column(table, "station")).containsExactly(name);
    assertThat(table.notes()).hasSize(charset.startsWith("windows") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, ОРЕЛ", "Shift_JIS, 東京駅", "GBK, 北京西站"})
  void aCodePageInDoubtIsRefusedUntilItIsNamed(String name, String station) {
    Charset charset = Charset.forName(name);
    byte[] bytes = ("station,n\n" + station + ",1\n").getBytes(charset);
    assertThat(refusal(bytes)).contains("set the encoding input");
    Table table = read(upload(bytes), new ReadOptions(Optional.of(charset), Optional.empty()));
    assertThat(column(table, "station")).containsExactly(station);
  }

  @Test
  void unicodeGoesBeforeTheEncodingInput() {
    ReadOptions options =
        new ReadOptions(Optional.of(Charset.forName("windows-1256")), Optional.empty());
    assertThat(column(read(upload(utf8("a\nیزد\n")), options), "a")).containsExactly("یزد");
  }

  @Test
  void aStrayByteInUtf8IsRefused() {
    byte[] bytes = utf8("a\nBéning\nSète\nNimes\n");
    bytes[bytes.length - 5] = (byte) 0xEE;
    assertThat(refusal(bytes)).contains("encoding input");
  }

  @Test
  void whatIsSkippedIsSaid() {
    assertThat(read("Title\n\na,b,a\n1,2,3\n4,5\nTotal,7,3\n").notes())
        .containsExactlyInAnyOrder(
            "The lines above line 3 were taken as titles and not read.",
            "Two columns are called a; the later one is kept as a_2.",
            "Some lines, first line 5, have fewer cells than the header. Their last columns were"
                + " read as blank.",
            "Line 6 was taken as a line of totals and not read.");
  }

  @Test
  void aRemarkBesideANarrowTableDoesNotMakeItsRowTheHeader() {
    assertThat(refusal("station,sidings\nA,1\nB,2,new\n")).contains("line 3: there are more cells");
  }

  @Test
  void rowsKnowTheirLines() {
    assertThat(read("a,b\r\n\"x\r\ny\",1\r\n\r\nz,2\r\n").rowLabel(1)).isEqualTo("row 2 (line 5)");
  }

  @Test
  void anUnclosedQuoteCannotSwallowRows() {
    assertThat(refusal("a,b\n1,\"x\n2,y\n")).contains("line 2: a quotation mark");
    assertThat(refusal("a,b\n1,\"x\n2,\"y\"\n")).contains("line 2: a quotation mark");
  }

  @Test
  void anUnquotedDecimalCommaCannotShiftCells() {
    assertThat(refusal("from,to,run\nA,B,21,4\n")).contains("line 2: there are more cells");
    assertThat(refusal("from,to,run,\nA,B,21,4,\n")).contains("line 2: there are more cells");
    assertThat(refusal("from,run,gain\nA,21,4,\nB,20,\n")).contains("line 2: there are more cells");
    assertThat(read("a,b\n1,2,\n3,4,\n").notes()).singleElement().asString().contains("shifted");
  }

  @Test
  void geometryTakesItsSystemFromAColumnAnSridOrAPrj() {
    String csv = "a,wkt\n1,POINT (500000 3500000)\n";
    assertThat(crs(read(csv))).isEqualTo("none");
    assertThat(crs(read(csv.replace("POINT", "SRID=32640;POINT")))).isEqualTo("EPSG:32640");
    assertThat(crs(read(zip("b.csv", csv, "b.prj", "PROJCS[\"WGS_1984_UTM_Zone_40N\"]"))))
        .isEqualTo("EPSG:32640");
    assertThat(refusal("wkt,wkt_crs\nPOINT (1 2),EPSG:32640\nPOINT (1 2),EPSG:32639\n"))
        .contains("different coordinate systems");
  }

  @Test
  void columnsCalledXAndYAreGeometryOnlyIfTheyAreNumbers() {
    assertThat(read("x,y\n1,2\n").geometry(0)).hasToString("POINT (1 2)");
    assertThat(read("x,y\n1,no\n").shapes()).isEmpty();
  }

  @Test
  void measuresInWktAreWarnedOf() {
    String csv =
        "from_stn,to_stn,run_fwd,run_back,wkt\nA,B,9,9,\"LINESTRING M (1 2 0, 1.1 2 11)\"\n";
    assertThat(Rows.warnings(Job.of(new BlockCapacity()).csv("blocks", csv).run()))
        .contains("The M values of the geometry are not kept.");
  }

  @Test
  void otherFormatsAreNamed() {
    assertThat(refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})).contains("xlsx");
    assertThat(refusal("\1\2\3\4\5\6\7")).contains("the format is not known");
  }
}
