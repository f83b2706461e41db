package org.railcap.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.frame.Runner;
import org.railcap.process.block.BlockCapacity;
import org.railcap.table.Kind;
import org.railcap.wps.Execute;

/** An optimiser that holds a solver for its whole time limit, and uses no processor. */
public final class Idler implements RailProcess {
  static final String IDENTIFIER = "rail:Idler";

  private static final Param<Boolean> CRASH = Param.of("crash", Kind.FLAG, false, "Whether to.");
  private static final Output PICTURE = Output.picture("picture", "An empty picture.");
  private static final long PAUSE_NANOS = 5_000_000;

  private final AtomicInteger solving = new AtomicInteger();

  @Override
  public Declaration declaration() {
    return Declaration.of("Idler", "Idle", "Waits.").takes(CRASH).optimises().returns(PICTURE);
  }

  @Override
  public void run(Call call) {
    if (call.get(CRASH)) {
      throw new IllegalStateException("a secret of the server");
    }
    call.solve(
        budget -> {
          solving.incrementAndGet();
          call.progress(0.4, "Idling");
          while (!budget.over()) {
            LockSupport.parkNanos(PAUSE_NANOS);
          }
          return solving.decrementAndGet();
        });
  }

  /** How many runs hold a solver now. */
  public int solving() {
    return solving.get();
  }

  /** Starts a server with this and BlockCapacity. */
  public WpsServer serve(ServerOptions options) throws IOException {
    return WpsServer.start(options, new Offering(List.of(this, new BlockCapacity()), Runner::run));
  }

  /** A request that does not end by itself within a test. */
  public static Execute endless(Execute.Mode mode) {
    return Requests.document(IDENTIFIER, Map.of("timeLimit", Requests.literal(600)), mode);
  }

  /** Waits for what another thread brings about. The bound only keeps a failure from hanging. */
  public static void await(BooleanSupplier condition) {
    for (int i = 0; i < 12_000 && !condition.getAsBoolean(); i++) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }
}
