package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** The stations of a lane from one to another, in metres. */
public record Range(double from, double to) {
  /** Metres; negative if the range runs backwards. */
  public double length() {
    return to - from;
  }

  /** The station at a share of the way from start to end. */
  public double at(double share) {
    return from + share * length();
  }

  /** The range between two stations, whichever is the lower. */
  public static Range between(double one, double another) {
    return new Range(Math.min(one, another), Math.max(one, another));
  }

  /**
   * The same stations in rising order, with ranges that are less than {@code gap} metres apart made
   * one.
   */
  public static List<Range> joined(List<Range> ranges, double gap) {
    List<Range> joined = new ArrayList<>();
    for (Range range : ranges.stream().sorted(Comparator.comparingDouble(Range::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && range.from - joined.get(last).to < gap) {
        joined.set(last, new Range(joined.get(last).from, Math.max(joined.get(last).to, range.to)));
      } else {
        joined.add(range);
      }
    }
    return joined;
  }

  /**
   * The parts of this range, in so many equal steps, that begin and end on a clear step and have
   * only tolerable ones between. So a measure that hovers about its limit does not chop the range
   * up.
   */
  public List<Range> select(int steps, IntPredicate clear, IntPredicate tolerable) {
    List<Range> parts = new ArrayList<>();
    int first = -1;
    int last = -1;
    for (int i = 0; i <= steps; i++) {
      if (i < steps && clear.test(i)) {
        first = first < 0 ? i : first;
        last = i + 1;
      } else if (first >= 0 && (i == steps || !tolerable.test(i))) {
        parts.add(
            new Range(
                from + length() * first / steps,
                last == steps ? to : from + length() * last / steps));
        first = -1;
      }
    }
    return parts;
  }
}
