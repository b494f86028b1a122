package org.emap.builder.fuse;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.emap.builder.clean.Stretch;
import org.emap.builder.fuse.Districts.District;
import org.emap.format.Point;
import org.emap.format.internal.Parallel;

/**
 * Fuses stretches into lanes, in time linear in their length: see {@link LaneEstimator}. An update
 * starts from the lanes that are known, and a build from none. Districts are fused apart, on all
 * cores. The result depends on the order of the stretches, and not on the number of threads.
 */
public final class LaneFusion {
  /** The most stretches that are compared with the known lanes to find their datum. */
  private static final int DATUM_STRETCHES = 300;

  private static final Point NO_SHIFT = new Point(0, 0);

  private final List<KnownLane> known;
  private final List<District> districts;
  private final int minPasses;

  /** A constant height says nothing of levels, but is kept where all have the same; else NaN. */
  private final double filler;

  private final DoubleConsumer progress;
  private final double metres;
  private double done;

  private LaneFusion(
      List<KnownLane> known,
      List<Stretch> stretches,
      DoubleStream heights,
      int minPasses,
      DoubleConsumer progress) {
    this.known = known;
    this.minPasses = minPasses;
    this.progress = progress;
    districts = Districts.of(stretches, known);
    double[] distinct = heights.filter(Double::isFinite).distinct().limit(2).toArray();
    filler = distinct.length == 1 ? distinct[0] : Double.NaN;
    metres = length(stretches);
  }

  /** The lanes that have at least so many passes. Tells of the share of the work that is done. */
  public static Fused fuse(List<Stretch> stretches, int minPasses, DoubleConsumer progress) {
    DoubleStream heights =
        stretches.stream().anyMatch(each -> each.drive().hasMeasuredHeight())
            ? DoubleStream.empty()
            : stretches.stream().mapToDouble(each -> each.z(0));
    return new LaneFusion(List.of(), stretches, heights, minPasses, progress)
        .run(NO_SHIFT, List.of(), false);
  }

  /**
   * The same from known lanes. What they do not explain becomes new lane, and then they move as far
   * as old and new evidence say.
   *
   * @param known every lane that the stretches come near, and those that these are linked to
   * @param barred joints at which a link has been taken away, and must not come back
   * @param replace whether passes that contradict a lane win
   */
  public static Fused revise(
      List<KnownLane> known,
      List<Point> barred,
      List<Stretch> stretches,
      int minPasses,
      boolean replace,
      DoubleConsumer progress) {
    DoubleStream heights =
        known.stream()
            .map(KnownLane::line)
            .flatMapToDouble(line -> IntStream.range(0, line.size()).mapToDouble(line::z));
    LaneFusion fusion = new LaneFusion(known, stretches, heights, minPasses, progress);
    Optional<Point> shift = fusion.datumShift();
    Fused fused = fusion.run(shift.orElse(NO_SHIFT), barred, replace);
    shift.map(DatumShift::warning).ifPresent(fused.warnings()::add);
    return fused;
  }

  private Optional<Point> datumShift() {
    List<Stretch> near =
        districts.stream()
            .filter(district -> district.known().size() > 0)
            .flatMap(district -> district.stretches().stream())
            .toList();
    List<Stretch> some =
        IntStream.iterate(0, i -> i < near.size(), i -> i + 1 + near.size() / DATUM_STRETCHES)
            .mapToObj(near::get)
            .toList();
    return DatumShift.of(
        new Prior(known, IntStream.range(0, known.size()).toArray()).graph(),
        passes(some, NO_SHIFT));
  }

  private Fused run(Point shift, List<Point> barred, boolean replace) {
    Fused all = new Fused();
    Parallel.map(districts, district -> fuseOne(district, shift, barred, replace))
        .forEach(all::add);
    return all;
  }

  private Fused fuseOne(District district, Point shift, List<Point> barred, boolean replace) {
    Prior prior = new Prior(known, district.known().toArray());
    double length = length(district.stretches());
    LaneEstimator.LaneEstimate estimate =
        LaneEstimator.estimate(
            prior,
            passes(district.stretches(), shift),
            minPasses,
            share -> advance(share * length));
    return LaneRevision.finish(prior, estimate, barred, replace);
  }

  private List<Pass> passes(List<Stretch> stretches, Point shift) {
    return Parallel.map(
        stretches,
        each ->
            PassSampler.sample(
                each,
                shift,
                each.drive().hasMeasuredHeight() ? Double.isNaN(filler) : each.z(0) == filler));
  }

  private synchronized void advance(double more) {
    done += more;
    progress.accept(done / metres);
  }

  private static double length(List<Stretch> stretches) {
    return stretches.stream().mapToDouble(Stretch::length).sum();
  }
}
