package org.railcap.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.util.IO;
import org.railcap.fault.Refusal;
import org.railcap.frame.Declaration;
import org.railcap.limits.Limit;
import org.railcap.table.Cells;
import org.railcap.wps.Execute;

/**
 * The jobs of a server. Each has a thread at once, and only optimisations then queue, for a solver;
 * so a quick job never waits behind them. A job and its files go when it is dismissed or expires.
 */
final class Jobs implements AutoCloseable {
  /** Room for jobs that need no solver, when every place for an optimisation is taken. */
  private static final int QUICK_JOBS = 64;

  private static final long SWEEP_SECONDS = 30;

  /** What a job does. */
  interface Work {
    List<Job.Product> run(Job job) throws IOException;
  }

  private final Path root;
  private final Map<String, Job> known = new ConcurrentHashMap<>();
  private final int places = most();
  private final Semaphore free = new Semaphore(places);
  private final ExecutorService threads = Executors.newCachedThreadPool(Jobs::daemon);
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(Jobs::daemon);

  @SuppressWarnings("FutureReturnValueIgnored") // The sweep ends with its executor.
  Jobs() throws IOException {
    root = Files.createTempDirectory("railcap-jobs");
    sweeper.scheduleWithFixedDelay(
        () -> expire(Instant.now()), SWEEP_SECONDS, SWEEP_SECONDS, TimeUnit.SECONDS);
  }

  /** How many jobs may be unfinished at once. */
  static int most() {
    return (int) (Limit.CONCURRENT_SOLVES.value() + Limit.QUEUE_LENGTH.value() + QUICK_JOBS);
  }

  /** Starts a job, which takes over what {@code intake} holds. */
  Job start(Declaration declaration, Execute.Mode mode, Intake intake, Work work) {
    if (!free.tryAcquire()) {
      intake.close();
      throw new Refusal(
          Refusal.Reason.UNAVAILABLE,
          "the server is busy with " + places + " jobs. Try again when some are done.");
    }
    Job job = new Job(declaration, mode, root);
    known.put(job.id(), job);
    threads.execute(
        () -> {
          Job.State outcome = run(job, work);
          intake.close();
          job.end(outcome);
          if (job.cancelled()) {
            dismiss(job);
          }
          free.release();
        });
    return job;
  }

  Job find(String id) {
    if (id.isEmpty()) {
      throw ServiceException.missing("executionId", "Take it from the statusLocation of the job.");
    }
    Job job = known.get(id);
    if (job == null) {
      throw new ServiceException(
          ServiceException.NO_CODE,
          "executionId",
          "Unknown execution id "
              + Cells.quote(id)
              + ". The job was dismissed, has expired or never existed. Run it again.");
    }
    return job;
  }

  /** The output that a GetExecutionResult request names. */
  Job.Product product(String jobId, String productId) {
    return find(jobId)
        .product(productId)
        .orElseThrow(
            () ->
                ServiceException.invalid(
                    "outputId",
                    "Unknown output "
                        + Cells.quote(productId)
                        + ". Take the address from the response of the finished job."));
  }

  /** Cancels a job if it still runs, and forgets it. */
  void dismiss(Job job) {
    job.cancel();
    known.remove(job.id());
    if (job.await(0)) {
      IO.delete(job.folder());
    }
  }

  void dismissAll() {
    known.values().forEach(this::dismiss);
  }

  void expire(Instant now) {
    Instant oldest = now.minus(Duration.ofMinutes(Limit.JOB_EXPIRY_MINUTES.value()));
    known.values().stream().filter(job -> job.endedBefore(oldest)).forEach(this::dismiss);
  }

  int running() {
    return places - free.availablePermits();
  }

  Path root() {
    return root;
  }

  /** What a client is told of a failure. A fault of our own is logged, and not shown. */
  static String explain(Throwable failure) {
    if (failure instanceof Refusal || failure instanceof ServiceException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return Refusal.outOfMemory().getMessage();
    }
    Logger.getLogger(Jobs.class.getName()).log(Level.SEVERE, "A request failed", failure);
    return failure instanceof IOException || failure instanceof UncheckedIOException
        ? new Refusal(
                Refusal.Reason.UNAVAILABLE,
                "the server cannot write its temporary files. Check that its disk is not full.")
            .getMessage()
        : "Failed through a fault in railcap. Please report it with the log of the server.";
  }

  private static Job.State run(Job job, Work work) {
    try {
      Files.createDirectories(job.folder());
      return new Job.Succeeded(work.run(job));
    } catch (IOException | RuntimeException | Error e) {
      // In GeoServer's words, which clients know to skip.
      return new Job.Failed("Process failed during execution\n" + explain(e));
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "railcap-job");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    dismissAll();
    sweeper.shutdownNow();
    threads.shutdown();
    try {
      threads.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    IO.delete(root);
  }
}
