package org.railcap.format;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railcap.format.ReadOptions.DecimalMark;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.ColumnType;
import org.railcap.table.Numeral;
import org.railcap.table.Table;

/**
 * Rewrites columns of numbers held as text with decimal commas, thousands separators or other
 * digits. Whether 1,234 is a fraction is settled by the rest of its column, then by the user, then
 * by the other columns. A column left in doubt stays as it is, and is refused if it is ever read.
 */
final class Decimals {
  /**
   * What a column of numbers shows; a column with any other text has no spellings.
   *
   * @param plain whether it is all ASCII, without commas
   */
  private record Survey(Column column, Set<Numeral> spellings, boolean plain) {
    boolean has(Numeral spelling) {
      return spellings.contains(spelling);
    }
  }

  private final List<Survey> surveys;
  private final boolean points;
  private final boolean commas;

  private Decimals(Table table) {
    surveys = table.columns().stream().map(column -> survey(column, table.size())).toList();
    points = surveys.stream().anyMatch(survey -> survey.has(Numeral.POINT));
    commas = surveys.stream().anyMatch(survey -> survey.has(Numeral.COMMA));
  }

  static Table settle(Table table, Optional<DecimalMark> stated) {
    Decimals decimals = new Decimals(table);
    Table noted = table;
    List<Column> columns = new ArrayList<>();
    for (Survey survey : decimals.surveys) {
      Optional<DecimalMark> mark = decimals.mark(survey, stated);
      boolean rewrite = mark.isPresent() && decimals.needsRewriting(survey, mark.get());
      columns.add(rewrite ? rewritten(survey, mark.get()) : survey.column());
      boolean shown = survey.has(Numeral.POINT) || survey.has(Numeral.COMMA);
      if (rewrite && !shown && stated.isEmpty()) {
        noted = noteGuess(noted, survey, mark.get());
      }
    }
    return noted.withColumns(columns);
  }

  /**
   * Refuses a 1.234 where the separator of a CSV file and its other numbers point different ways:
   * semicolons without a decimal comma, or commas with one.
   */
  static void requireClearPoints(DataFile file, Table table, boolean semicolons) {
    Decimals decimals = new Decimals(table);
    boolean doubt = !decimals.points && semicolons != decimals.commas;
    for (Survey survey : decimals.surveys) {
      if (doubt && survey.has(Numeral.POINT_OR_GROUP) && !survey.has(Numeral.COMMA)) {
        throw file.refusal(
            "the points in column "
                + survey.column().name()
                + " may mark decimals or thousands, since every one has three digits after it."
                + " Set decimalMark to point or comma.");
      }
    }
  }

  private static Survey survey(Column column, int size) {
    Set<Numeral> spellings = EnumSet.noneOf(Numeral.class);
    boolean plain = true;
    for (int row = 0; row < size; row++) {
      if (!(column.get(row) instanceof String cell)) {
        continue;
      }
      boolean simple = Numeral.isPlain(cell);
      String text = simple ? cell : Cells.digits(cell);
      Numeral spelling = Numeral.of(text);
      if (spelling == Numeral.NONE && !text.isEmpty()) {
        return new Survey(column, Set.of(), true);
      }
      spellings.add(spelling);
      plain &= simple || cell.chars().allMatch(c -> c < 0x7f && c != ',');
    }
    return new Survey(column, spellings, plain);
  }

  private Optional<DecimalMark> mark(Survey survey, Optional<DecimalMark> stated) {
    if (survey.has(Numeral.POINT) || survey.has(Numeral.COMMA)) {
      return only(survey.has(Numeral.POINT), survey.has(Numeral.COMMA));
    }
    if (survey.has(Numeral.COMMA_OR_GROUP)) {
      return stated.or(() -> only(points, commas));
    }
    // A file with decimal points is not in doubt, though another file of the run may be.
    boolean thousands = !points && stated.map(DecimalMark.COMMA::equals).orElse(commas);
    return Optional.of(thousands ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  private static Optional<DecimalMark> only(boolean point, boolean comma) {
    return point == comma
        ? Optional.empty()
        : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** Text that may be meant as text, such as the list 1,2, is left for whoever reads the cell. */
  private boolean needsRewriting(Survey survey, DecimalMark mark) {
    boolean comma = mark == DecimalMark.COMMA;
    if (survey.has(Numeral.COMMA_OR_GROUP) || (comma && survey.has(Numeral.POINT_OR_GROUP))) {
      return true;
    }
    return survey.column().type() == ColumnType.UNTYPED && !survey.plain() && !(comma && points);
  }

  private static Column rewritten(Survey survey, DecimalMark mark) {
    char sign = mark == DecimalMark.COMMA ? ',' : '.';
    Column column = survey.column();
    Column plain =
        column.map(
            column.type(),
            cell ->
                Cells.isBlank(cell) ? null : Numeral.ungrouped(Cells.digits((String) cell), sign));
    // As numbers, the fractions cannot be taken for thousands by a later reading.
    boolean fractions = mark == DecimalMark.COMMA && survey.has(Numeral.COMMA_OR_GROUP);
    return fractions && plain.all(cell -> Numeral.isPlain((String) cell))
        ? plain.map(ColumnType.DECIMAL, Cells::number)
        : plain;
  }

  private static Table noteGuess(Table table, Survey survey, DecimalMark mark) {
    boolean comma = mark == DecimalMark.COMMA;
    if (!survey.has(comma ? Numeral.POINT_OR_GROUP : Numeral.COMMA_OR_GROUP)) {
      return table;
    }
    return table.withNote(
        "The %s in column %s were read as thousands separators, since other columns have decimal %s. If that is wrong, set decimalMark."
            .formatted(
                comma ? "points" : "commas", survey.column().name(), comma ? "commas" : "points"));
  }
}
