package org.emap.builder.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.builder.clean.Stretch.Break;
import org.emap.format.internal.Levels;
import org.locationtech.jts.math.Vector2D;

/**
 * Joins the stretches either side of a jump that leaves the car in its lane, as the corrections of
 * a real-time solution do. The points next to the jump become outliers, which leaves the lane room
 * to cross from one side to the other gently.
 */
final class JumpMender {
  /** Metres sideways from which the car may be in the next lane after the jump. */
  static final double MAX_ASIDE = 2.3;

  /** Metres ahead or back beyond which a jump is no mere correction. */
  private static final double MAX_ALONG = 10;

  /** Metres over which a direction is taken: more than a receiver wanders in a stop. */
  private static final double BASE = 5;

  /** The cosine of the largest turn across a jump, 37°. */
  private static final double ALIGNED = 0.8;

  /** Metres of lane for each metre sideways, which turns it by about 10°. */
  private static final double ROOM_PER_METRE = 8;

  /** Metres that the joining step is long at least, so that it points forward. */
  private static final double MIN_ROOM = 2;

  private final List<Stretch> stretches;

  /** The first and last place of each stretch that stay. */
  private final int[] first;

  private final int[] last;

  private JumpMender(List<Stretch> stretches) {
    this.stretches = stretches;
    first = new int[stretches.size()];
    last = stretches.stream().mapToInt(stretch -> stretch.size() - 1).toArray();
  }

  /** The stretches of one drive, in order, with those joined that only a small jump parts. */
  static List<Stretch> mend(List<Stretch> stretches) {
    JumpMender mender = new JumpMender(stretches);
    List<Stretch> mended = new ArrayList<>();
    for (int from = 0, to = 0; from < stretches.size(); from = ++to) {
      while (to + 1 < stretches.size() && mender.makeRoom(to)) {
        to++;
      }
      mended.add(from == to ? stretches.get(from) : mender.join(from, to));
    }
    return mended;
  }

  /** Cuts back a stretch and the next, by half of each at most; false if they are to stay apart. */
  private boolean makeRoom(int i) {
    Stretch before = stretches.get(i);
    Stretch after = stretches.get(i + 1);
    if (before.end() != Break.JUMP || after.start() != Break.JUMP) {
      return false;
    }
    int end = last[i];
    int start = 0;
    Vector2D in = step(before, baseFrom(before, end, -1), before, end).normalize();
    Vector2D out = step(after, start, after, baseFrom(after, start, 1)).normalize();
    Vector2D ahead = in.add(out).normalize();
    Vector2D jump = step(before, end, after, start);
    double aside = Math.abs(ahead.getX() * jump.getY() - ahead.getY() * jump.getX());
    if (!(in.dot(out) > ALIGNED && aside < MAX_ASIDE && Math.abs(jump.dot(ahead)) < MAX_ALONG)
        || !Levels.same(after.z(start), before.z(end))) {
      return false;
    }
    double room = Math.max(MIN_ROOM, ROOM_PER_METRE * aside);
    while (step(before, end, after, start).dot(ahead) < room) {
      boolean canEnd = end - 1 > before.size() / 2;
      boolean canStart = start + 1 < after.size() / 2;
      if (canEnd && (!canStart || before.distance(end, last[i]) <= after.distance(0, start))) {
        end--;
      } else if (canStart) {
        start++;
      } else {
        return false;
      }
    }
    last[i] = end;
    first[i + 1] = start;
    return true;
  }

  /** The place a base away from another, one way or the other, or else the stretch's end. */
  private static int baseFrom(Stretch stretch, int from, int way) {
    int to = from;
    while (to + way >= 0 && to + way < stretch.size() && stretch.distance(from, to) < BASE) {
      to += way;
    }
    return to;
  }

  private static Vector2D step(Stretch a, int from, Stretch b, int to) {
    return new Vector2D(b.x(to) - a.x(from), b.y(to) - a.y(from));
  }

  private Stretch join(int from, int to) {
    IntStream.Builder points = IntStream.builder();
    for (int i = from; i <= to; i++) {
      Stretch part = stretches.get(i);
      for (int k = 0; k < part.size(); k++) {
        if (k >= first[i] && k <= last[i]) {
          points.add(part.point(k));
        } else {
          part.drive().mark(part.point(k), PointFate.OUTLIER);
        }
      }
    }
    Stretch head = stretches.get(from);
    return new Stretch(
        head.drive(), points.build().toArray(), head.start(), stretches.get(to).end());
  }
}
