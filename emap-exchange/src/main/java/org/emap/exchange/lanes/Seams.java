package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.emap.format.internal.Side;

/**
 * Lays a seam along each run of side links, and cuts both branches at its ends. A lane has one
 * border on each side, so where links overlap, the run that was laid first keeps the border.
 */
final class Seams {
  /** Metres. A cut moves this far to one that exists, so that no sliver is left between them. */
  static final double SNAP = 1;

  /** Metres. No seam is shorter: it could not be told from rounding. */
  private static final double MIN_LENGTH = 0.05;

  /** Stations of the right and the left branch that are to be abreast. */
  private record Tie(double right, double left) {}

  private final SideRun run;
  private final Branch right;
  private final Branch left;

  private Seams(SideRun run) {
    this.run = run;
    right = run.branch(Side.RIGHT);
    left = run.branch(Side.LEFT);
  }

  /** The seams of one run, which are also entered in its branches. */
  static List<Seam> lay(SideRun run, SeamRule rule) {
    Seams seams = new Seams(run);
    List<Seam> laid = new ArrayList<>();
    for (Range free : seams.free()) {
      for (Range range : rule.select(seams.right.path(), free, seams::spacing)) {
        seams.lay(range).ifPresent(laid::add);
      }
    }
    return laid;
  }

  private double spacing(double station) {
    Pose other = left.path().pose(run.across(Side.LEFT, station));
    return right.path().pose(station).left(other.point());
  }

  /** The ranges of the right branch, within the run, where neither branch has a seam yet. */
  private List<Range> free() {
    double from = Math.max(0, run.from());
    double to = Math.min(right.path().length(), run.to());
    double leftFrom = run.across(Side.LEFT, from);
    double leftTo = run.across(Side.LEFT, to);
    from = leftFrom < 0 ? Math.max(from, run.across(Side.RIGHT, 0)) : from;
    double leftLength = left.path().length();
    to = leftTo > leftLength ? Math.min(to, run.across(Side.RIGHT, leftLength)) : to;
    List<Range> taken = taken(Side.RIGHT, from, to);
    for (Range range : taken(Side.LEFT, leftFrom, leftTo)) {
      taken.add(
          new Range(run.across(Side.RIGHT, range.from()), run.across(Side.RIGHT, range.to())));
    }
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

  /** What earlier seams take between two stations of the branch at {@code side}. */
  private List<Range> taken(Side side, double from, double to) {
    NavigableMap<Double, Seam> seams = run.branch(side).seams(side.opposite());
    List<Range> taken = new ArrayList<>();
    double first = Objects.requireNonNullElse(seams.floorKey(from), from);
    for (Map.Entry<Double, Seam> seam : seams.tailMap(first, true).entrySet()) {
      if (seam.getKey() >= to) {
        break;
      }
      double last = seam.getValue().ties(side).lastKey();
      if (last > from) {
        taken.add(new Range(Math.max(from, seam.getKey()), Math.min(to, last)));
      }
    }
    return taken;
  }

  /** Draws each end in until its joints are free to be tied, or nothing is left. */
  private Optional<Seam> lay(Range range) {
    for (double from = range.from(), to = range.to(); to > from; ) {
      Tie first = tieNear(from);
      Tie last = tieNear(to);
      if (Math.min(last.right() - first.right(), last.left() - first.left()) < MIN_LENGTH) {
        break;
      }
      double middle = (first.right() + last.right()) / 2;
      Tie between = new Tie(middle, (first.left() + last.left()) / 2);
      if (!canTie(first) || overlaps(first, between)) {
        from += SNAP / 2;
      } else if (!canTie(last) || overlaps(between, last) || sharesOneJoint(first, last)) {
        to -= SNAP / 2;
      } else {
        Seam seam = new Seam(run);
        seam.tie(first.right(), first.left());
        seam.tie(last.right(), last.left());
        right.seams(Side.LEFT).put(first.right(), seam);
        left.seams(Side.RIGHT).put(first.left(), seam);
        return Optional.of(seam);
      }
    }
    return Optional.empty();
  }

  private Tie tieNear(double station) {
    double onRight = snapped(right, station);
    double onLeft = snapped(left, run.across(Side.LEFT, onRight));
    return right.cuts.containsKey(onRight) || !left.cuts.containsKey(onLeft)
        ? new Tie(onRight, onLeft)
        : new Tie(snapped(right, run.across(Side.RIGHT, onLeft)), onLeft);
  }

  private static double snapped(Branch branch, double station) {
    double cut = branch.nearestCut(station);
    boolean outside = station <= 0 || station >= branch.path().length();
    return outside || Math.abs(cut - station) <= SNAP ? cut : station;
  }

  private boolean canTie(Tie tie) {
    Joint onRight = right.cuts.getOrDefault(tie.right(), new Joint());
    return onRight.canTieTo(left.cuts.getOrDefault(tie.left(), new Joint()));
  }

  private boolean overlaps(Tie first, Tie last) {
    return !taken(Side.RIGHT, first.right(), last.right()).isEmpty()
        || !taken(Side.LEFT, first.left(), last.left()).isEmpty();
  }

  /** Whether one branch is a ring from tie to tie, whose one joint would get two partners. */
  private boolean sharesOneJoint(Tie first, Tie last) {
    return isRing(right, first.right(), last.right()) != isRing(left, first.left(), last.left());
  }

  private static boolean isRing(Branch branch, double from, double to) {
    return from == 0 && to == branch.path().length() && branch.start() == branch.end();
  }
}
