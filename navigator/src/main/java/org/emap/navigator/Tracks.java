package org.emap.navigator;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.Point;
import org.emap.navigator.evaluation.Timeline;

/** What can be said of a track without the truth. */
public final class Tracks {
  /** Metres between a row's position and its place on its segment that no filter leaves. */
  private static final double ELSEWHERE = 5;

  /** Usual intervals without a fix that are an outage: more than one lost fix, jitter allowed. */
  private static final double OUTAGE_INTERVALS = 2.5;

  /** Seconds. The paper's shortest gaps; a fast receiver's shorter ones do a filter no harm. */
  private static final double LEAST_OUTAGE = 1;

  private Tracks() {}

  /** A time without fixes, in seconds: from when one was due until the next came. */
  public record Outage(double from, double to) {}

  /** The outages of a track, in order. A rejected fix was received, so it is not one. */
  public static List<Outage> outages(List<Estimate> track) {
    if (track.isEmpty()) {
      return List.of();
    }
    double first = track.get(0).time();
    double last = track.get(track.size() - 1).time();
    double[] received =
        track.stream()
            .filter(row -> row.gnss() != FixUse.NONE)
            .mapToDouble(Estimate::time)
            .toArray();
    if (received.length == 0) {
      return List.of(new Outage(first, last));
    }
    double usual = new Timeline(received).step();
    List<Outage> outages = new ArrayList<>();
    for (int i = 0; i <= received.length; i++) {
      double due = i == 0 ? first : received[i - 1] + usual;
      double next = i == received.length ? last : received[i];
      // The millisecond forgives the rounding of times.
      if (next - due + 1e-3 >= Math.max(LEAST_OUTAGE, (OUTAGE_INTERVALS - 1) * usual)) {
        outages.add(new Outage(due, next));
      }
    }
    return outages;
  }

  /**
   * Refuses a track that was navigated on another map: one that names a segment which this map
   * lacks, or most of whose rows are not where their segment, station and offset put them. A track
   * that names no segment fits every map.
   *
   * @throws EmapException with the time and segment of the first such row
   */
  public static void requireOn(Emap map, List<Estimate> track) {
    List<Estimate> matched = track.stream().filter(row -> row.lane().isPresent()).toList();
    for (Estimate row : matched) {
      if (map.indexOf(row.lane().orElseThrow().segment()) < 0) {
        throw anotherMap(row, "which this map does not have");
      }
    }
    List<Estimate> strays = matched.stream().filter(row -> !liesOnItsSegment(row, map)).toList();
    if (2 * strays.size() > matched.size()) {
      throw anotherMap(strays.get(0), "which lies elsewhere in this map");
    }
  }

  private static boolean liesOnItsSegment(Estimate row, Emap map) {
    LaneHypothesis lane = row.lane().orElseThrow();
    Clothoid curve = map.segment(lane.segment()).curve();
    Point named = curve.point(Math.max(0, Math.min(curve.length(), lane.station())), lane.offset());
    return named.distanceTo(map.plane().toPlane(row.position().lat(), row.position().lon()))
        <= ELSEWHERE;
  }

  private static EmapException anotherMap(Estimate row, String why) {
    return new EmapException(
        "the track is of another map: at %s s it is on segment %s, %s"
            .formatted(Decimals.format(row.time(), 1), row.lane().orElseThrow().segment(), why));
  }
}
