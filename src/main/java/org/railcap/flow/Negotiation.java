package org.railcap.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.solver.Budget;

/**
 * Lets the flows bid for links. In each round every flow takes some of its trains off and runs as
 * many as pay at the going prices. Links may be overloaded meanwhile, but that raises their prices,
 * and more steeply as time goes on. This is an augmented Lagrangian method with whole trains. It
 * needs only shortest paths, so it copes with networks that are too large for a linear program.
 */
final class Negotiation {
  private static final int MOST_ROUNDS = 300;
  private static final int STAGES = 5;
  private static final double FIRST_STEEPNESS = 0.05;
  private static final double LAST_STEEPNESS = 2;
  private static final double PRICE_STEP = 0.6;
  private static final double SHARE_REROUTED = 0.2;
  private static final double SMOOTHING = 0.1;

  private static final int MOST_BIDS_PER_FLOW = 64;

  /** Some trains on a path. */
  private record Bid(Path path, int trains) {}

  private final Graph graph;
  private final List<Corridor> corridors;
  private final Budget budget;
  private final Random random;
  private final List<Bidder> bidders = new ArrayList<>();
  private final long[] load;
  private final double[] basePrice;
  private final double[] smoothPrice;
  private final double[] price;

  /** The price of one train too many, at a steepness of 1. */
  private final double overloadPrice;

  private double steepness = FIRST_STEEPNESS;
  private int rounds;
  private int stages;

  /** Starts with no trains; {@code mostTrains} is an upper bound for each flow. */
  Negotiation(Graph graph, List<Corridor> corridors, int[] mostTrains, Budget budget) {
    this.graph = graph;
    this.corridors = corridors;
    this.budget = budget;
    random = new Random(budget.seed());
    corridors.forEach(corridor -> bidders.add(new Bidder(corridor, mostTrains[corridor.index()])));
    bidders.removeIf(bidder -> bidder.most == 0);
    load = new long[graph.linkCount()];
    basePrice = new double[load.length];
    smoothPrice = new double[load.length];
    price = new double[load.length];
    double weight = bidders.stream().mapToDouble(b -> b.flow.weight()).average().orElse(1);
    overloadPrice = weight / bidders.stream().mapToDouble(b -> b.most).average().orElse(1);
  }

  /** Runs the rounds of the next stage; false if there is none left. */
  boolean advance() {
    if (stages++ == STAGES || budget.over()) {
      return false;
    }
    do {
      steepness = FIRST_STEEPNESS * Math.pow(LAST_STEEPNESS / FIRST_STEEPNESS, progress());
      Arrays.setAll(price, this::priceOfOneMore);
      bidders.stream().takeWhile(bidder -> !budget.over()).forEach(Bidder::bid);
      for (int link = 0; link < load.length; link++) {
        basePrice[link] = Math.max(0, basePrice[link] + PRICE_STEP * surcharge(link, 0));
        smoothPrice[link] += SMOOTHING * (basePrice[link] - smoothPrice[link]);
      }
      rounds++;
    } while (progress() < (double) stages / STAGES);
    return true;
  }

  private double progress() {
    double elapsed = budget.elapsedSeconds();
    double byTime = budget.over() ? 1 : elapsed / (elapsed + budget.remainingSeconds());
    return Math.max(byTime, (double) rounds / MOST_ROUNDS);
  }

  /** The trains that fit, those first that overload the fewest links for their weight. */
  Routing routing() {
    Routing routing = new Routing(graph, corridors);
    bidders.stream()
        .flatMap(bidder -> bidder.bids.stream())
        .sorted(Comparator.comparingDouble(this::nuisance))
        .forEach(bid -> routing.add(bid.path(), bid.trains()));
    return routing;
  }

  private double nuisance(Bid bid) {
    long overloaded = bid.path().links().stream().filter(link -> surcharge(link, 0) > 0).count();
    return overloaded / corridors.get(bid.path().flow()).flow().weight();
  }

  /**
   * No plan is worth more than the links at these prices, plus what the flows gain at them. It
   * takes its own time, since the last and best prices are known only when the bidding has run out.
   */
  double bound(Budget time) {
    double links =
        IntStream.range(0, load.length)
            .mapToDouble(link -> smoothPrice[link] * graph.capacity(link))
            .sum();
    return links + bidders.stream().mapToDouble(bidder -> bidder.greatestGain(time)).sum();
  }

  boolean isPriced(int link) {
    return basePrice[link] > 0;
  }

  private double surcharge(int link, double more) {
    return steepness * overloadPrice * (load[link] + more - graph.capacity(link));
  }

  private double priceOfOneMore(int link) {
    return Math.max(0, basePrice[link] + surcharge(link, 0.5));
  }

  private void change(Path path, int trains) {
    for (int link : path.links()) {
      load[link] += trains;
      price[link] = priceOfOneMore(link);
    }
  }

  /** One flow. */
  private final class Bidder {
    private final Corridor corridor;
    private final Flow flow;
    private final int most;
    private final List<Bid> bids = new ArrayList<>();

    private final Guides guides;

    Bidder(Corridor corridor, int most) {
      this.corridor = corridor;
      this.most = most;
      flow = corridor.flow();
      guides = new Guides(graph, corridor, flow.weight());
    }

    void bid() {
      List<Bid> before = List.copyOf(bids);
      bids.clear();
      for (Bid bid : before) {
        if (random.nextDouble() < SHARE_REROUTED) {
          change(bid.path(), -bid.trains());
        } else {
          bids.add(bid);
        }
      }
      int wanted = most - bids.stream().mapToInt(Bid::trains).sum();
      if (wanted == 0) {
        return;
      }
      // Prices only rise from here on, so one guide serves all of these searches.
      IntToDoubleFunction cost = link -> cost(link, price) + guides.tokenKmPrice() * graph.km(link);
      PathSearch search = new PathSearch(graph, corridor, cost, guides.at(cost)).roughly();
      while (wanted > 0 && budget.remainingSeconds() > 0) {
        Path path = search.below(flow.weight(), budget).path().orElse(null);
        if (path == null) {
          return;
        }
        int trains = Math.min(wanted, 1 + most / MOST_BIDS_PER_FLOW);
        bids.add(new Bid(path, trains));
        change(path, trains);
        wanted -= trains;
      }
    }

    double greatestGain(Budget time) {
      if (time.over()) {
        return most * flow.weight();
      }
      IntToDoubleFunction cost = link -> cost(link, smoothPrice);
      PathSearch search = new PathSearch(graph, corridor, cost, guides.at(cost));
      return most * (flow.weight() - search.below(flow.weight(), time).cost());
    }

    private double cost(int link, double[] prices) {
      return corridor.holds(link) && graph.capacity(link) > 0 ? prices[link] : Graph.BARRED;
    }
  }
}
