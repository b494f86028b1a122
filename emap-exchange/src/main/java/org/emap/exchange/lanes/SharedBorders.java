package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emap.exchange.lanes.AdjacentLanes.LaneSide;
import org.emap.exchange.lanes.SharingRule.Spacing;

/**
 * Lays a shared border along each run of links, and cuts both branches at its ends. A lane has one
 * border on each side, so where links overlap, the run that was laid first keeps the border.
 */
final class SharedBorders {
  /** Metres. A cut moves this far to one that exists, so that no sliver is left between them. */
  static final double SNAP = 1;

  /** Metres. No shared border is shorter: it could not be told from rounding. */
  private static final double MIN_LENGTH = 0.05;

  /** Metres between the spacings that a rule is shown. */
  private static final double STEP = 2;

  /** Stations of the two branches that are to be abreast. */
  private record Tie(double own, double other) {}

  private final LaneSide own;
  private final LaneSide other;

  private SharedBorders(LaneSide own) {
    this.own = own;
    other = own.other();
  }

  /** The shared borders of one run, whose halves are also entered in its branches. */
  static List<SharedBorder> lay(LaneSide run, SharingRule rule) {
    SharedBorders borders = new SharedBorders(run);
    List<SharedBorder> laid = new ArrayList<>();
    for (Range free : borders.free()) {
      for (Range range :
          rule.select(free, run.side(), run.sense() < 0, () -> borders.spacings(free))) {
        borders.lay(range).ifPresent(laid::add);
      }
    }
    return laid;
  }

  private List<Spacing> spacings(Range range) {
    int steps = (int) Math.ceil(range.length() / STEP);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> spacing(range.at((double) i / steps)))
        .toList();
  }

  private Spacing spacing(double station) {
    LanePath here = own.branch().path();
    LanePath there = other.branch().path();
    double abreast = own.across(station);
    double centres = own.side().sign() * here.pose(station).left(there.pose(abreast).point());
    double rise = Math.abs(here.height(station) - there.height(abreast));
    return new Spacing(
        centres,
        centres - (here.width(station) + there.width(abreast)) / 2,
        Double.isNaN(rise) ? 0 : rise);
  }

  /**
   * The ranges of the first branch, within the run, where both exist and neither has a shared
   * border yet.
   */
  private List<Range> free() {
    double from = Math.max(0, own.range().from());
    double to = Math.min(own.branch().path().length(), own.range().to());
    Range abreast = Range.between(own.across(from), own.across(to));
    List<Range> closed = taken(other, abreast);
    closed.add(new Range(abreast.from(), 0));
    closed.add(new Range(other.branch().path().length(), abreast.to()));
    List<Range> taken = taken(own, new Range(from, to));
    closed.stream()
        .filter(range -> range.length() > 0)
        .forEach(
            range ->
                taken.add(Range.between(other.across(range.from()), other.across(range.to()))));
    taken.sort(Comparator.comparingDouble(Range::from));
    taken.add(new Range(to, to));
    List<Range> free = new ArrayList<>();
    for (Range range : taken) {
      if (Math.min(to, range.from()) - from >= MIN_LENGTH) {
        free.add(new Range(from, Math.min(to, range.from())));
      }
      from = Math.max(from, range.to());
    }
    return free;
  }

  /** What earlier shared borders take of a range of a lane side. */
  private static List<Range> taken(LaneSide laneSide, Range range) {
    NavigableMap<Double, SharedBorder> borders = laneSide.branch().borders(laneSide.side());
    List<Range> taken = new ArrayList<>();
    double first = Objects.requireNonNullElse(borders.floorKey(range.from()), range.from());
    for (Map.Entry<Double, SharedBorder> border : borders.tailMap(first, true).entrySet()) {
      if (border.getKey() >= range.to()) {
        break;
      }
      double last = border.getValue().ties().lastKey();
      if (last > range.from()) {
        taken.add(new Range(Math.max(range.from(), border.getKey()), Math.min(range.to(), last)));
      }
    }
    return taken;
  }

  /** Draws each end in until its joints are free to be tied, or nothing is left. */
  private Optional<SharedBorder> lay(Range range) {
    for (double from = range.from(), to = range.to(); to > from; ) {
      Tie first = tieNear(from);
      Tie last = tieNear(to);
      if (Math.min(last.own - first.own, own.sense() * (last.other - first.other)) < MIN_LENGTH) {
        break;
      }
      Tie between = new Tie((first.own + last.own) / 2, (first.other + last.other) / 2);
      if (!canTie(first) || overlaps(first, between)) {
        from += SNAP / 2;
      } else if (!canTie(last) || overlaps(between, last) || sharesOneJoint(first, last)) {
        to -= SNAP / 2;
      } else {
        SharedBorder border = new SharedBorder(own);
        border.tie(first.own, first.other);
        border.tie(last.own, last.other);
        for (SharedBorder half : List.of(border, border.twin())) {
          half.laneSide()
              .branch()
              .borders(half.laneSide().side())
              .put(half.ties().firstKey(), half);
        }
        return Optional.of(border);
      }
    }
    return Optional.empty();
  }

  private Tie tieNear(double station) {
    double here = snapped(own.branch(), station);
    double there = snapped(other.branch(), own.across(here));
    return own.branch().cuts.containsKey(here) || !other.branch().cuts.containsKey(there)
        ? new Tie(here, there)
        : new Tie(snapped(own.branch(), other.across(there)), there);
  }

  private static double snapped(Branch branch, double station) {
    double cut = branch.nearestCut(station);
    boolean outside = station <= 0 || station >= branch.path().length();
    return outside || Math.abs(cut - station) <= SNAP ? cut : station;
  }

  private boolean canTie(Tie tie) {
    Joint there = other.branch().cuts.getOrDefault(tie.other, new Joint());
    return own.branch()
        .cuts
        .getOrDefault(tie.own, new Joint())
        .canTieTo(own.side(), new Joint.Partner(there, other.side()));
  }

  private boolean overlaps(Tie first, Tie last) {
    return !taken(own, new Range(first.own, last.own)).isEmpty()
        || !taken(other, Range.between(first.other, last.other)).isEmpty();
  }

  /** Whether one branch is a ring from tie to tie, whose one joint would get two partners. */
  private boolean sharesOneJoint(Tie first, Tie last) {
    return isRing(own.branch(), new Range(first.own, last.own))
        != isRing(other.branch(), Range.between(first.other, last.other));
  }

  private static boolean isRing(Branch branch, Range range) {
    return range.from() == 0
        && range.to() == branch.path().length()
        && branch.start() == branch.end();
  }
}
