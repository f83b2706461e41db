package org.railcap.server;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.railcap.frame.Declaration;
import org.railcap.solver.Monitor;
import org.railcap.wps.Execute;

/** One execution. Its outputs are files, so a finished job holds next to no memory. */
final class Job implements Monitor {
  /** An output, written in the format that was asked for. */
  record Product(String name, Encoding encoding, boolean asReference, Path file) {
    /** What GetExecutionResult calls it. */
    String id() {
      return file.getFileName().toString();
    }
  }

  /** How far a job has come. */
  sealed interface State {}

  record Accepted() implements State {}

  record Started(int percent, String message) implements State {}

  record Succeeded(List<Product> products) implements State {}

  record Failed(String message) implements State {}

  private final String id = UUID.randomUUID().toString();
  private final Instant created = Instant.now();
  private final Declaration declaration;
  private final Execute.Mode mode;
  private final Path folder;
  private final CountDownLatch over = new CountDownLatch(1);
  private volatile State state = new Accepted();
  private volatile boolean cancelled;
  private volatile Instant ended = Instant.MAX;

  Job(Declaration declaration, Execute.Mode mode, Path root) {
    this.declaration = declaration;
    this.mode = mode;
    this.folder = root.resolve(id);
  }

  String id() {
    return id;
  }

  Instant created() {
    return created;
  }

  Declaration declaration() {
    return declaration;
  }

  Execute.Mode mode() {
    return mode;
  }

  /** Where its files are. */
  Path folder() {
    return folder;
  }

  /** The file with the inputs as they were given, if the response is to repeat them. */
  Path lineage() {
    return folder.resolve("lineage");
  }

  State state() {
    return state;
  }

  List<Product> products() {
    return state instanceof Succeeded done ? done.products() : List.of();
  }

  Optional<Product> product(String productId) {
    return products().stream().filter(product -> product.id().equals(productId)).findFirst();
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public synchronized void progress(double fraction, String message) {
    if (ended.equals(Instant.MAX)) {
      // The schema stops at 99.
      state = new Started((int) Math.max(0, Math.min(99, 100 * fraction)), message);
    }
  }

  void cancel() {
    cancelled = true;
  }

  synchronized void end(State outcome) {
    state = outcome;
    ended = Instant.now();
    over.countDown();
  }

  boolean endedBefore(Instant instant) {
    return ended.isBefore(instant);
  }

  /** Waits a while for the end, and tells whether it has come. */
  boolean await(long millis) {
    try {
      return over.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      cancel();
      return false;
    }
  }
}
