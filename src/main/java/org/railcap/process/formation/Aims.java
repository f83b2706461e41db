package org.railcap.process.formation;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.railcap.formation.Objective;
import org.railcap.formation.Planner;
import org.railcap.formation.Preference;
import org.railcap.formation.Problem;
import org.railcap.formation.Result;
import org.railcap.frame.Call;
import org.railcap.frame.Param;
import org.railcap.solver.Budget;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Kind;

/** The inputs that say what is optimised, and the call to the planner that they stand for. */
final class Aims {
  /** The value of the {@code method} input. */
  enum Method {
    PROFIT,
    TRAINS,
    SHUNTING,
    UNUSED,
    GOAL,
    LP;

    boolean isCompromise() {
      return this == GOAL || this == LP;
    }
  }

  /** The value of the {@code scaling} input. */
  enum Scaling {
    RANGE,
    PAPER
  }

  private static final String LEVELS_FORM =
      "four numbers for profit, trains, shunting and unused, as in 2|1|1|1, or some by name, as in"
          + " profit=2|unused=0";
  private static final Kind<Map<Objective, Double>> LEVELS =
      Kind.custom(LEVELS_FORM, Aims::levels, Map.of());
  static final Kind<Objective> OBJECTIVE = Kind.choice(Objective.class);

  static final Param<Method> METHOD =
      Param.of(
          "method",
          Kind.choice(Method.class),
          Method.LP,
          "One objective alone, or a compromise of all four by goal programming or the Lp metric.");
  static final Param<Map<Objective, Double>> WEIGHTS =
      Param.optional(
          "weights", LEVELS, "How much each objective counts in a compromise; 1 where not given.");
  static final Param<Preference.Norm> P =
      Param.of("p", norms(), Preference.Norm.ONE, "The exponent of the Lp metric.");
  static final Param<Map<Objective, Double>> GOALS =
      Param.optional(
          "goals",
          LEVELS,
          "For goal programming, the level of each objective that is good enough; its ideal where"
              + " not given.");
  static final Param<Scaling> SCALING =
      Param.of(
          "scaling",
          Kind.choice(Scaling.class),
          Scaling.RANGE,
          "Whether deviations are divided by their range in the payoff table, or as in the paper:"
              + " by the ideal for lp, and not at all for goal.");

  private final Method method;
  private final Preference preference;

  Aims(Call call) {
    method = call.get(METHOD);
    Map<Objective, Double> weights = call.find(WEIGHTS).orElse(Map.of());
    if (weights.values().stream().anyMatch(weight -> weight < 0)
        || Objective.ALL.stream().allMatch(o -> weights.getOrDefault(o, 1.0) == 0)) {
      call.fault(WEIGHTS, "the weights are unusable. Give none below 0, and one above 0.");
    }
    boolean goal = method == Method.GOAL;
    Preference.Scaling paper = goal ? Preference.Scaling.NONE : Preference.Scaling.IDEAL;
    preference =
        new Preference(
            weights,
            goal ? call.find(GOALS).orElse(Map.of()) : Map.of(),
            goal ? Preference.Norm.ONE : call.get(P),
            call.get(SCALING) == Scaling.RANGE ? Preference.Scaling.RANGE : paper);
    warnIfIdle(call, WEIGHTS, method.isCompromise());
    warnIfIdle(call, SCALING, method.isCompromise());
    warnIfIdle(call, P, method == Method.LP);
    warnIfIdle(call, GOALS, goal);
  }

  private static void warnIfIdle(Call call, Param<?> input, boolean used) {
    if (!used && !call.find(input).equals(input.fallback())) {
      call.warn(input, "This input has no effect with the chosen method.");
    }
  }

  Method method() {
    return method;
  }

  Result solve(Problem problem, Budget budget) {
    return method.isCompromise()
        ? Planner.compromise(problem, preference, budget)
        : Planner.best(problem, Objective.valueOf(method.name()), budget);
  }

  private static Kind<Preference.Norm> norms() {
    List<String> words = List.of("1", "2", "infinity");
    List<Preference.Norm> norms = List.of(Preference.Norm.values());
    Kind<Preference.Norm> plain = Kind.choice(norms, norm -> words.get(norms.indexOf(norm)));
    return new Kind<>(
        plain.type(),
        plain.description(),
        plain.range(),
        words,
        (cell, spellings) -> {
          String word = Cells.text(cell).strip().replaceFirst("\\.0*$", "");
          if (!word.matches("(?i)1|2|inf|infinity")) {
            throw new BadValue(
                Cells.quote(cell) + " is not allowed", "Give " + plain.description());
          }
          return norms.get(word.length() > 1 ? 2 : words.indexOf(word));
        },
        plain.writer(),
        plain.standIn());
  }

  private static Map<Objective, Double> levels(Object cell) {
    String text = Cells.text(cell).strip().replaceAll("\\s*=\\s*", "=");
    String[] parts = text.split(text.matches(".*[|;].*") ? "\\s*[|;]\\s*" : "\\s*,\\s*|\\s+", -1);
    boolean named = text.contains("=");
    Map<Objective, Double> levels = new EnumMap<>(Objective.class);
    for (int i = 0; i < parts.length && (named || parts.length == Objective.ALL.size()); i++) {
      int sign = parts[i].indexOf('=');
      String name = sign < 0 ? "" : parts[i].substring(0, sign).toLowerCase(Locale.ROOT);
      int at = named ? OBJECTIVE.choices().indexOf(name) : i;
      if (at >= 0) {
        levels.put(Objective.ALL.get(at), Cells.number(parts[i].substring(sign + 1)));
      }
    }
    if (levels.size() != parts.length) {
      throw new BadValue(Cells.quote(cell) + " is not allowed", "Give " + LEVELS_FORM);
    }
    return levels;
  }
}
