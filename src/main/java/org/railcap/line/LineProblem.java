package org.railcap.line;

import java.util.List;

/** The question: how many trains of these types fit on the line beside the fixed ones? */
public record LineProblem(Line line, List<TrainType> types, Rules rules, List<Train> fixed) {
  public LineProblem {
    types = List.copyOf(types);
    fixed = List.copyOf(fixed);
  }

  /** The position of the type with this name, or -1. */
  public int typeIndex(String name) {
    return types.stream().map(TrainType::name).toList().indexOf(name);
  }
}
