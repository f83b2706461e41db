package org.railcap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Optional;
import org.railcap.fault.Refusal;
import org.railcap.solver.Monitor;
import org.railcap.wps.Element;
import org.railcap.wps.Kvp;

/** Sees an Execute request through to its end, on GeoServer or the embedded server. */
public record WpsClient(Endpoint endpoint) {
  private static final long FIRST_PAUSE_MILLIS = 25;
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  /** A proxy fails now and then, and GeoServer ends a job before it has written the answer. */
  private static final int TRIES_PER_POLL = 10;

  private static final String NOT_WRITTEN_YET = "response cannot be located on disk";

  private record Status(Answer answer, Element document) {}

  /**
   * Posts a request and waits for its final answer. If the monitor cancels, the job is dismissed.
   *
   * @throws Refusal if the job fails, which a WPS reports with HTTP 200
   */
  public Answer execute(byte[] request, Monitor monitor) {
    monitor.progress(0, "Waiting for " + endpoint);
    // Not to be cancelled: only the answer tells which job to dismiss.
    Answer answer = endpoint.post(request, Monitor.SILENT);
    Optional<Element> response = answer.response();
    if (response.isEmpty() || succeeded(response.get())) {
      return answer;
    }
    String location = response.get().attribute("statusLocation");
    if (location.isEmpty()) {
      throw noStatus();
    }
    try {
      return await(location, monitor);
    } finally {
      if (monitor.cancelled()) {
        dismiss(location);
      }
    }
  }

  private Answer await(String location, Monitor monitor) {
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 3 / 2)) {
      sleep(pause, monitor);
      Status status = poll(location, monitor);
      Element response = Answer.unlessFailed(status.document());
      if (succeeded(response)) {
        return status.answer();
      }
      response.find("Status", "ProcessStarted").ifPresent(started -> relay(started, monitor));
    }
  }

  private Status poll(String location, Monitor monitor) {
    for (int tries = 1; ; tries++) {
      try {
        Answer answer = endpoint.follow(location, monitor);
        Element document = answer.document().orElseThrow(WpsClient::noStatus);
        if (document.all("Exception", "ExceptionText").stream()
            .anyMatch(text -> text.text().contains(NOT_WRITTEN_YET))) {
          throw noStatus();
        }
        return new Status(answer, document);
      } catch (Refusal e) {
        if (tries == TRIES_PER_POLL) {
          throw e;
        }
        sleep(FIRST_PAUSE_MILLIS << tries, monitor);
      }
    }
  }

  private void dismiss(String location) {
    String id = Kvp.parse(location.substring(location.indexOf('?') + 1)).get("executionId");
    endpoint.get(
        "service=WPS&version=1.0.0&request=Dismiss&executionId=" + URLEncoder.encode(id, UTF_8),
        Monitor.SILENT);
  }

  private static void relay(Element started, Monitor monitor) {
    String percent = started.attribute("percentCompleted");
    monitor.progress(
        percent.matches("\\d{1,3}") ? Integer.parseInt(percent) / 100.0 : 0, started.text());
  }

  private static boolean succeeded(Element response) {
    return response.find("Status", "ProcessSucceeded").isPresent();
  }

  private static void sleep(long millis, Monitor monitor) {
    try {
      for (long left = millis; left > 0 && !monitor.cancelled(); left -= FIRST_PAUSE_MILLIS) {
        Thread.sleep(FIRST_PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.cancelled();
    }
    if (monitor.cancelled()) {
      throw Refusal.cancelled();
    }
  }

  private static Refusal noStatus() {
    return new Refusal(
        Refusal.Reason.UNAVAILABLE, "the server does not tell how the job ended. See its log.");
  }
}
