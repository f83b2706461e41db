package org.railcap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class IntakeTest {
  private static final int MB = 1 << 20;

  private final Intake.Room room = new Intake.Room(3 * MB);

  @Test
  void refusesARequestThatTheHeapCannotHold() {
    assertThatThrownBy(() -> read(new Intake(room), 4 * MB))
        .hasMessageContainingAll("Over a limit: more than 3 MB", "-Xmx");
  }

  @Test
  void letsLargeRequestsInByTurnsAndSmallOnesAlways() throws IOException {
    Intake request = new Intake(room);
    read(request, 3 * MB);
    Intake job = request.handOver();
    request.close();

    try (Intake large = new Intake(room);
        Intake small = new Intake(room)) {
      assertThatThrownBy(() -> read(large, MB)).hasMessageStartingWith("Unavailable:");
      assertThat(read(small, 1000)).isEqualTo(1000);
    }
    job.close();
    assertThat(read(new Intake(room), 3 * MB)).isEqualTo(3 * MB);
  }

  private static int read(Intake intake, int bytes) throws IOException {
    return intake.counting(new ByteArrayInputStream(new byte[bytes])).readAllBytes().length;
  }
}
