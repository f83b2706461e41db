package org.railcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railcap.client.Answer;
import org.railcap.client.Endpoint;
import org.railcap.client.WpsClient;
import org.railcap.fault.Refusal;
import org.railcap.format.ResultFiles;
import org.railcap.limits.Limit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Posts a ready Execute request, for cron. The exit status tells whether the job succeeded. */
@Command(
    name = "execute",
    header = "Send a WPS Execute request to a server, and wait for the answer.",
    description = "If the job fails, the exit status says why and an earlier answer is kept.%n",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "%nExample:",
      "  railcap execute nightly.xml --server http://localhost:8080/geoserver --out routes.json"
    })
final class ExecuteCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The request, in XML.")
  private Path request = Path.of("");

  @Option(names = "--server", paramLabel = "URL", required = true, description = ServerOption.HELP)
  private String server = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to save the answer. Without it, the answer is printed.")
  private @Nullable Path file;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  private final PrintWriter out;
  private final PrintWriter err;

  ExecuteCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    if (!Files.isReadable(request) || Files.isDirectory(request)) {
      throw Refusal.badInput(request + " cannot be read. Check its path.");
    }
    if (file != null
        && (Files.isDirectory(file) || (Files.exists(file) && Files.isSameFile(file, request)))) {
      throw Refusal.badInput("--out is a folder or the request itself. Name another file.");
    }
    Limit.INPUT_BYTES.check(Files.size(request), "bytes in " + request);
    WpsClient client = new WpsClient(Endpoint.of(server, System.getenv()));
    Answer answer;
    try (ConsoleProgress progress = new ConsoleProgress(err, quiet);
        Interruption monitor = new Interruption(progress)) {
      answer = client.execute(Files.readAllBytes(request), monitor);
    }
    if (file != null) {
      save(answer.bytes(), file.toAbsolutePath());
    } else if (answer.contentType().matches("text/.*|.*(json|[/+]xml|wfs-collection).*")) {
      out.print(new String(answer.bytes(), StandardCharsets.UTF_8));
    } else {
      System.out.write(answer.bytes());
      System.out.flush();
    }
    return 0;
  }

  private static void save(byte[] bytes, Path target) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A device or a pipe is written to, never replaced.
      Files.write(target, bytes);
    } else {
      ResultFiles.replace(target, bytes);
    }
  }
}
