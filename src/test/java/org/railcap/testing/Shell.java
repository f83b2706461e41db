package org.railcap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A finished run of another program, with both of its streams in {@code output}. */
public record Shell(int status, String output) {
  private static final int LONGEST_MINUTES = 6;

  public static Shell run(Object... command) {
    return runIn(Path.of("."), Map.of(), command);
  }

  /** Runs in a folder, with further environment variables. */
  public static Shell runIn(Path folder, Map<String, String> environment, Object... command) {
    try {
      Path log = Files.createTempFile("railcap-test", ".log");
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
      builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      Shell result =
          new Shell(process.waitFor(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
      Files.delete(log);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The output, once it is asserted that the program succeeded. */
  public String ok() {
    assertThat(status).as(output).isZero();
    return output;
  }
}
