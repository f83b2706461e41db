package org.railcap.postgis;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railcap.testing.Needs;
import org.railcap.testing.Shell;

/** A throwaway PostgreSQL server with PostGIS, on a loopback port of its own. */
final class Cluster implements AutoCloseable {
  static final String PASSWORD = "s3cret/pass@word";

  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private final Path programs;
  private final Path folder;
  private final int port;

  Cluster() throws IOException {
    Optional<Path> found = findPrograms();
    Needs.that(found.isPresent(), "PostgreSQL with PostGIS, as Debian installs them");
    programs = found.orElseThrow();
    folder = Files.createTempDirectory("railcap-postgres");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.writeString(folder.resolve("password"), PASSWORD);
    if (ROOT) {
      Shell.run("chown", "-R", "postgres", folder).ok();
    }
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "rail",
        "--pwfile=password",
        "-A",
        "md5",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync");
    String settings =
        "-p " + port + " -h 127.0.0.1 -c unix_socket_directories= -c fsync=off -c jit=off";
    run("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", settings, "start");
  }

  private static Optional<Path> findPrograms() {
    return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
        .flatMap(Stream::of)
        .filter(
            v ->
                Files.exists(
                    Path.of("/usr/share/postgresql", v.getName(), "extension/postgis.control")))
        .map(version -> version.toPath().resolve("bin"))
        .findFirst();
  }

  int port() {
    return port;
  }

  /** PostgreSQL refuses to run as root. */
  private void run(String program, String... arguments) {
    List<Object> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.add(programs.resolve(program));
    command.addAll(List.of(arguments));
    Shell.runIn(folder, Map.of(), command.toArray()).ok();
  }

  @Override
  public void close() {
    run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
    Shell.run("rm", "-r", folder).ok();
  }
}
