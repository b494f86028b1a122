package org.emap.builder.clean;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.clean.Stretch.Break;
import org.emap.format.MapPlane;
import org.emap.format.Trajectory;

/**
 * Cleans one drive: afterwards each point is either in a stretch or has a fate that says why not.
 */
public final class DriveCleaner {
  /** Metres. A stretch shorter than this is jitter, or a lone point. */
  private static final double MIN_LENGTH = 0.5;

  /** Noise alone makes a stretch this many σ long. */
  private static final double NOISE_SPAN = 10;

  /** Metres. A stretch next to a jump that is shorter than this is part of the jump. */
  private static final double MIN_LENGTH_AT_JUMP = 10;

  /** Metres. Up to this length, a stretch that jumps aside and then back is multipath. */
  private static final double LONGEST_EXCURSION = 200;

  /** Metres. Good fixes for less than this among poor ones would be a scrap of lane. */
  private static final double MIN_LENGTH_AMONG_POOR = 20;

  /** Dropping a spike joins its neighbours, which may show another; more rounds find nothing. */
  private static final int ROUNDS = 4;

  private DriveCleaner() {}

  /** A cleaned drive. */
  public record Cleaned(Drive drive, List<Stretch> stretches) {}

  /** Projects and cleans a drive. As driven, it keeps its reversing and all between its jumps. */
  public static Cleaned clean(
      Trajectory source, MapPlane plane, boolean asDriven, Antenna antenna) {
    Drive drive = new Drive(source, plane);

    double claimedSigma = PoorFixes.mark(source, drive);
    drive.measureRoughness();
    Standstill.mark(source, drive);
    HeightSpikes.level(drive, drive.used());
    List<Stretch> sound = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      List<Stretch> all = StretchCutter.cut(source, drive);
      sound = withoutScraps(all, asDriven);
      if (sound.size() == all.size()) {
        break;
      }
    }
    settleTurningPoints(drive, sound);
    List<Stretch> kept =
        asDriven ? sound : Manoeuvres.forward(source, withoutIslands(JumpMender.mend(sound)));
    drive.setJitter(Jitter.of(drive, claimedSigma));
    antenna.remove(source, drive, kept, plane);
    return new Cleaned(drive, kept);
  }

  private static List<Stretch> withoutScraps(List<Stretch> stretches, boolean asDriven) {
    List<Stretch> sound = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      boolean atJump = stretch.touches(Break.JUMP);
      boolean atTurn = stretch.touches(Break.REVERSAL);
      boolean scrap = stretch.length() < MIN_LENGTH + NOISE_SPAN * stretch.drive().roughness();
      double aside = asDriven ? 0 : excursion(stretches, i, sound);
      boolean multipath = stretch.length() < MIN_LENGTH_AT_JUMP || aside > 0;
      if (aside > 0 && aside < JumpMender.MAX_ASIDE && leavesGap(stretches, i)) {
        stretch.points().forEach(stretch.drive()::keepAsStopgap);
        sound.add(stretch);
      } else if (atJump && (scrap || (multipath && !asDriven))) {
        stretch.mark(PointFate.OUTLIER);
      } else if (scrap) {
        stretch.mark(atTurn || stretch.size() > 1 ? PointFate.STATIONARY : PointFate.OUTLIER);
      } else {
        sound.add(stretch);
      }
    }
    return sound;
  }

  /** Drops stopgaps that join nothing, and scraps of good fixes that nothing joins. */
  private static List<Stretch> withoutIslands(List<Stretch> stretches) {
    List<Stretch> kept = new ArrayList<>();
    for (Stretch stretch : stretches) {
      if (stretch.points().allMatch(stretch.drive()::isStopgap)) {
        stretch.mark(PointFate.POOR_FIX);
      } else if (stretch.length() < MIN_LENGTH_AMONG_POOR && stretch.liesAmongPoorFixes()) {
        stretch.mark(PointFate.OUTLIER);
      } else {
        kept.add(stretch);
      }
    }
    return kept;
  }

  /** Whether the neighbours of a stretch are too far apart to be joined without it. */
  private static boolean leavesGap(List<Stretch> stretches, int i) {
    Stretch before = stretches.get(i - 1);
    return before.drive().distance(before.lastPoint(), stretches.get(i + 1).point(0))
        > StretchCutter.MAX_STEP;
  }

  /** Metres aside of a stretch between jumps that undo each other, after one that is kept; or 0. */
  private static double excursion(List<Stretch> stretches, int i, List<Stretch> sound) {
    Stretch stretch = stretches.get(i);
    if (stretch.start() != Break.JUMP
        || stretch.end() != Break.JUMP
        || stretch.length() > LONGEST_EXCURSION
        || sound.isEmpty()
        || !sound.get(sound.size() - 1).equals(stretches.get(i - 1))) {
      return 0;
    }
    Stretch before = stretches.get(i - 1);
    int last = stretch.size() - 1;
    Drive drive = stretch.drive();
    double out =
        drive.leftOf(stretch.point(0), stretch.point(Math.min(last, 3)), before.lastPoint());
    double back =
        drive.leftOf(
            stretch.point(Math.max(0, last - 3)),
            stretch.lastPoint(),
            stretches.get(i + 1).point(0));
    return Math.abs(out - back) < Math.abs(out + back) / 3
        ? Math.max(Math.abs(out), Math.abs(back))
        : 0;
  }

  /** A turning point between two scraps belongs to no stretch, and so is not used. */
  private static void settleTurningPoints(Drive drive, List<Stretch> stretches) {
    int next = 0;
    for (int i = 0; i <= stretches.size(); i++) {
      int first = i < stretches.size() ? stretches.get(i).point(0) : drive.size();
      for (; next < first; next++) {
        if (drive.fate(next) == PointFate.USED) {
          drive.mark(next, PointFate.STATIONARY);
        }
      }
      if (i < stretches.size()) {
        next = stretches.get(i).lastPoint() + 1;
      }
    }
  }
}
