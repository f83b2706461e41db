package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;

/**
 * The constraints of a linear programme, as plain data. Variables and rows have keys, by which a
 * solution carries over to a programme that has more or fewer of them.
 */
final class Programme {
  /**
   * A variable from 0 to {@code most}.
   *
   * @param size a typical value, for scaling
   */
  record Variable(Object key, double most, double size) {}

  /** Bounds on a sum of terms; one of them may be infinite. */
  record Row(Object key, double least, double most) {}

  record Term(int row, int variable, double factor) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  int variable(Object key, double most, double size) {
    variables.add(new Variable(key, most, size));
    return variables.size() - 1;
  }

  int row(Object key, double least, double most) {
    rows.add(new Row(key, least, most));
    return rows.size() - 1;
  }

  int rowAtMost(Object key, double most) {
    return row(key, Double.NEGATIVE_INFINITY, most);
  }

  void add(int row, int variable, double factor) {
    terms.add(new Term(row, variable, factor));
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  List<Term> terms() {
    return terms;
  }
}
