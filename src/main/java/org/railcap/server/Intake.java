package org.railcap.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;

/**
 * Counts the bytes that one request brings in, itself or by reference, against the limit and
 * against the memory that all requests share. Closing it gives that memory back.
 */
final class Intake implements AutoCloseable {
  private static final String WHAT = "bytes in one request";

  /** The bytes that all requests may hold together, and those that they do. */
  record Room(long size, AtomicLong taken) {
    /** Reading takes up to three times the bytes read, and the jobs need room to run. */
    static final Room HEAP = new Room(Runtime.getRuntime().maxMemory() / 5);

    Room(long size) {
      this(size, new AtomicLong());
    }
  }

  /** Requests this small are let in however full the room is, so that they stay quick. */
  private static final long SMALL = 256 * 1024;

  private final Room room;
  private final long limit = Limit.INPUT_BYTES.value();
  private final AtomicLong held = new AtomicLong();

  Intake(Room room) {
    this.room = room;
  }

  /** Refuses at once if so many more bytes would not be let in. */
  void expect(long bytes) {
    long total = held.get() + bytes;
    if (total > limit) {
      throw Limit.INPUT_BYTES.exceeded(WHAT);
    }
    if (total > room.size()) {
      throw new Refusal(
          Refusal.Reason.OVER_LIMIT,
          "more than "
              + (room.size() >> 20)
              + " MB in one request, which is all that this heap allows. Send the layers zipped as"
              + " a bundle, or give Java more heap with -Xmx.");
    }
    if (total > SMALL && room.taken().get() + bytes > room.size()) {
      throw new Refusal(
          Refusal.Reason.UNAVAILABLE,
          "other large requests fill the memory of the server. Try again when they are done.");
    }
  }

  /** A stream that counts what is read through it. Closing it leaves {@code in} open. */
  InputStream counting(InputStream in) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        if (read > 0) {
          expect(read);
          held.addAndGet(read);
          room.taken().addAndGet(read);
        }
        return read;
      }
    };
  }

  /** Moves what is held to a new intake, for a job that outlives its request. */
  Intake handOver() {
    Intake next = new Intake(room);
    next.held.set(held.getAndSet(0));
    return next;
  }

  @Override
  public void close() {
    room.taken().addAndGet(-held.getAndSet(0));
  }
}
