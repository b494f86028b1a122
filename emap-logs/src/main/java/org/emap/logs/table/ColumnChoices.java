package org.emap.logs.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.emap.format.EmapException;
import org.emap.logs.row.Tally;

/** What the user says about columns, in the syntax of {@code --columns}. Immutable. */
public final class ColumnChoices {
  /** Leaves everything to the titles. */
  public static final ColumnChoices NONE = new ColumnChoices(List.of());

  private final List<Choice> choices;

  private ColumnChoices(List<Choice> choices) {
    this.choices = List.copyOf(choices);
  }

  /**
   * One role and its column.
   *
   * @param unit empty to take the title's
   * @param column a title or a number from 1; empty to leave the role unused
   */
  record Choice(Role role, String unit, String column, boolean negated) {
    boolean isNumbered() {
      return column.matches("[1-9]\\d{0,4}");
    }

    /** The column among these titles, counted from 0; negative if it is not there. */
    int indexIn(List<Title> titles) {
      if (isNumbered()) {
        int index = Integer.parseInt(column) - 1;
        return index < titles.size() ? index : -1;
      }
      String normalised = Title.normalise(column);
      int loosely = -1;
      for (int i = titles.size() - 1; i >= 0 && !column.isEmpty(); i--) {
        String text = titles.get(i).text();
        if (text.equals(column)) {
          return i;
        }
        String name = text.split("[(\\[]", -1)[0];
        boolean alike =
            Title.normalise(text).equals(normalised) || Title.normalise(name).equals(normalised);
        loosely = alike && !normalised.isEmpty() ? i : loosely;
      }
      return loosely;
    }
  }

  /**
   * Reads {@code lat=B,speed[km/h]=4,yaw_rate=-gz,heading=}, or the roles of all columns in order,
   * as in {@code time,-,lat,lon}.
   *
   * @throws EmapException for an unknown role or unit, or a role named twice
   */
  public static ColumnChoices parse(String text) {
    List<Choice> choices = new ArrayList<>();
    String[] entries = text.split(",", -1);
    for (int i = 0; i < entries.length; i++) {
      String[] sides = entries[i].split("=", 2);
      if (sides.length == 2 || !Title.normalise(sides[0]).isEmpty()) {
        Choice choice = choice(sides[0], sides.length == 2 ? sides[1].strip() : "" + (i + 1));
        if (choices.stream().anyMatch(other -> other.role == choice.role)) {
          throw new EmapException(choice.role.label() + " is named twice");
        }
        choices.add(choice);
      }
    }
    return new ColumnChoices(choices);
  }

  private static Choice choice(String left, String right) {
    Title title = Title.of(left.strip());
    Role role = title.role();
    if (role == null) {
      String roles =
          Arrays.stream(Role.values()).map(Role::label).collect(Collectors.joining(", "));
      throw new EmapException(
          Tally.quote(left) + " is not a role; write ROLE=COLUMN with " + roles);
    }
    if (Double.isNaN(role.quantity().factor(title.unit()))) {
      throw new EmapException("the unit of " + Tally.quote(left) + " is not known");
    }
    boolean negated = right.startsWith("-");
    return new Choice(role, title.unit(), negated ? right.substring(1) : right, negated);
  }

  /** Whether the user said nothing. */
  public boolean isEmpty() {
    return choices.isEmpty();
  }

  List<Choice> all() {
    return choices;
  }

  boolean hasNumbers() {
    return choices.stream().anyMatch(Choice::isNumbered);
  }
}
