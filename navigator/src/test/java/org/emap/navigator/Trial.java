package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.emap.format.Emap;
import org.emap.format.FixQuality;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.SensorSample;

/** A route, changes to its sensors, and the track that a navigator makes of them. */
final class Trial {
  static final double END = Double.POSITIVE_INFINITY;

  private final Route route;
  private List<SensorSample> samples;
  private NavigatorOptions options = NavigatorOptions.defaults();
  private List<Estimate> track = List.of();
  private List<NavigationWarning> warnings = List.of();

  Trial(Route route) {
    this.route = route;
    samples = route.samples();
  }

  Trial with(UnaryOperator<NavigatorOptions> change) {
    options = change.apply(options);
    return this;
  }

  /** Changes the samples from one time up to another. */
  Trial change(double from, double to, UnaryOperator<SensorSample> change) {
    samples =
        samples.stream().map(s -> s.time() >= from && s.time() < to ? change.apply(s) : s).toList();
    return this;
  }

  Trial rearrange(UnaryOperator<List<SensorSample>> change) {
    samples = change.apply(samples);
    return this;
  }

  Trial noFixes(double from, double to) {
    return change(from, to, s -> SensorSample.motion(s.time(), s.speed(), s.yawRate()));
  }

  Trial speedTimes(double factor, double from, double to) {
    return change(from, to, s -> s.withMotion(s.speed() * factor, s.yawRate()));
  }

  Trial yawRateTimes(double factor, double from, double to) {
    return change(from, to, s -> s.withMotion(s.speed(), s.yawRate() * factor));
  }

  /** Moves the fixes by metres east and north, given as a function of time. */
  Trial displace(double from, double to, Function<Double, Point> error) {
    return change(from, to, s -> s.hasFix() ? moved(s, Route.PLANE, error.apply(s.time())) : s);
  }

  /** A sample with its fix, if it has one, moved in a plane. */
  static SensorSample moved(SensorSample s, MapPlane plane, Point by) {
    if (!s.hasFix()) {
      return s;
    }
    Point at = plane.toPlane(s.lat(), s.lon());
    LatLon fix = plane.toGeographic(at.x() + by.x(), at.y() + by.y());
    return SensorSample.fix(s.time(), fix.lat(), fix.lon(), s.sigma())
        .withMotion(s.speed(), s.yawRate());
  }

  Trial claim(double sigma, FixQuality quality) {
    return change(
        0,
        END,
        s ->
            new SensorSample(
                s.time(), s.lat(), s.lon(), s.height(), sigma, quality, s.speed(), s.yawRate()));
  }

  Trial on(Emap map) {
    return run(new Navigator(map, options));
  }

  Trial withoutMap() {
    return run(Navigator.withoutMap(options));
  }

  private Trial run(Navigator navigator) {
    track = samples.stream().flatMap(sample -> navigator.step(sample).stream()).toList();
    warnings = navigator.warnings();
    return this;
  }

  List<NavigationWarning.Kind> warningKinds() {
    return warnings.stream().map(NavigationWarning::kind).toList();
  }

  List<String> warningMessages() {
    return warnings.stream().map(NavigationWarning::message).toList();
  }

  /** The rows from one time up to another, of which there must be some. */
  List<Estimate> rows(double from, double to) {
    List<Estimate> rows =
        track.stream().filter(e -> e.time() > from - 1e-6 && e.time() < to - 1e-6).toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  Estimate row(double time) {
    return rows(time, END).get(0);
  }

  Estimate last() {
    return track.get(track.size() - 1);
  }

  double error(Estimate row) {
    return Route.PLANE
        .toPlane(row.position().lat(), row.position().lon())
        .distanceTo(route.place(row.time()));
  }

  double worstError(double from, double to) {
    return rows(from, to).stream().mapToDouble(this::error).max().orElseThrow();
  }

  /** The share of the rows whose error is above LPPL. */
  double unprotected(double from, double to) {
    return rows(from, to).stream()
        .mapToInt(e -> error(e) <= e.levels().lppl() ? 0 : 1)
        .average()
        .orElseThrow();
  }

  /** The segments named, in order, with 0 for a row that has the alarm on. */
  List<Integer> trusted(double from, double to) {
    return rows(from, to).stream()
        .map(e -> e.alarm() ? 0 : e.lane().orElseThrow().segment())
        .distinct()
        .toList();
  }
}
