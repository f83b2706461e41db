package org.railcap.geoserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RawFilesTest {
  @Test
  void survivesBeingEncodedReadByReadAsGeoServerDoes() throws IOException {
    byte[] picture = new byte[10_000];
    new Random(1).nextBytes(picture);
    StringBuilder text = new StringBuilder();

    InputStream in = RawFiles.inTriples(picture);
    byte[] buffer = new byte[4096];
    for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
      text.append(Base64.getEncoder().encodeToString(Arrays.copyOf(buffer, read)));
    }

    assertThat(Base64.getDecoder().decode(text.toString())).isEqualTo(picture);
  }
}
