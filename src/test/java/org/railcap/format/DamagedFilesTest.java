package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.refusal;
import static org.railcap.format.Samples.written;
import static org.railcap.format.Samples.zip;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged files are refused or read, and never crash a reader. */
class DamagedFilesTest {
  @Test
  void seededDamageToEveryFormat() {
    Random random = new Random(1);
    for (byte[] sound : ReaderFuzzer.seeds()) {
      for (int trial = 0; trial < 40; trial++) {
        byte[] damaged = damage(sound, random);
        assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(damaged))
            .as(() -> Base64.getEncoder().encodeToString(damaged))
            .doesNotThrowAnyException();
      }
    }
  }

  private static byte[] damage(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    int at = 1 + random.nextInt(bytes.length - 1);
    int from = random.nextInt(bytes.length);
    switch (random.nextInt(4)) {
      case 0 -> bytes = Arrays.copyOf(bytes, at);
      case 1 -> bytes[at] = (byte) random.nextInt();
      case 2 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) -1);
      default ->
          System.arraycopy(sound, from, bytes, at, Math.min(8, bytes.length - Math.max(at, from)));
    }
    return bytes;
  }

  @ParameterizedTest
  @EnumSource(names = "CSV", mode = EnumSource.Mode.EXCLUDE)
  void aFileCutShortIsNeverReadAsFewerRows(Format format) {
    byte[] whole = written(format, RandomTables.of(3));
    assertThat(refusal(Arrays.copyOf(whole, whole.length * 3 / 4)))
        .containsAnyOf("damaged", "cut short");
  }

  @Test
  void theFilesOfAShapefileMustAgree() throws IOException {
    Map<String, byte[]> one =
        Samples.unzip(written(Format.SHAPEFILE, read("a,wkt\n1,POINT (1 2)\n")));
    Map<String, byte[]> two =
        Samples.unzip(written(Format.SHAPEFILE, read("a,wkt\n1,POINT (1 2)\n2,POINT (3 4)\n")));
    one.put("blocks.dbf", two.put("blocks.dbf", one.get("blocks.dbf")));
    assertThat(List.of(refusal(zip(one)), refusal(zip(two))))
        .allMatch(text -> text.contains("number of rows"));
  }
}
