package org.railcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.railcap.format.ResultFiles;
import org.railcap.format.Results;
import org.railcap.frame.Declaration;
import picocli.CommandLine.Option;

/** Where the results of a command go. */
final class Destination {
  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "A folder for all outputs. Without it, the first output is printed.")
  private @Nullable String path;

  @Option(names = "--format", paramLabel = "FORMAT", description = "The format of the files.")
  private @Nullable String format;

  void deliver(Declaration declaration, Results results, PrintWriter out, PrintWriter err)
      throws IOException {
    if (path == null) {
      TablePrinter.printFirst(declaration, results, out, err);
    } else {
      ResultFiles.write(results, Path.of(path));
      err.println("Wrote " + path + (format == null ? "" : " as " + format));
    }
  }
}
