package org.emap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.emap.navigator.Estimate;
import org.emap.navigator.FixUse;
import org.emap.navigator.IntegrityCase;
import org.emap.navigator.LaneHypothesis;
import org.emap.navigator.ProtectionLevels;

/**
 * The files of a drive whose scores are known. Two lanes run east, and the car drives in the right
 * one at 10 m/s; its 1,000 epochs run from 10.4 to 110.3 s. The track is 0.5 m to the left, and in
 * the wrong lane from 20 to 30 s, with the alarm on from 23 to 35 s. The log has a fix each second;
 * those from 40 to 43 s are rejected and those from 60 to 70 s masked.
 */
record StraightDrive(Path map, Path track, Path truth, Path log) {
  static final MapPlane PLANE = MapPlane.centredOn(48, 11);
  private static final int ROWS = 1104;

  static StraightDrive in(Path folder) throws IOException {
    StraightDrive files =
        new StraightDrive(
            folder.resolve("road.emap"),
            folder.resolve("track.csv"),
            folder.resolve("truth.csv"),
            folder.resolve("log.csv"));
    EmapFile.write(road(0), files.map);
    TrackWriter.write(files.track, IntStream.range(0, ROWS).mapToObj(StraightDrive::row).toList());
    Files.writeString(files.truth, positions(1));
    Files.writeString(files.log, positions(10));
    return files;
  }

  static Emap road(double north) {
    List<Segment> lanes =
        List.of(
            Segment.of(1, new Clothoid(0, north, 0, 0, 0, 1200)),
            Segment.of(2, new Clothoid(0, north + 3.5, 0, 0, 0, 1200)));
    return new Emap(PLANE, lanes, 0.05, "EPSG:4326");
  }

  /** The row at {@code i} tenths of a second. */
  static Estimate row(int i) {
    boolean wrong = i >= 200 && i < 300;
    boolean alarm = i >= 230 && i < 350;
    int lane = wrong ? 2 : 1;
    LaneHypothesis named = new LaneHypothesis(lane, i, wrong ? 0 : 0.5, lane, 2, wrong ? 0.9 : 1);
    FixUse fix = i >= 400 && i < 430 ? FixUse.REJECTED : FixUse.USED;
    return new Estimate(
        i / 10.0,
        PLANE.toGeographic(i, wrong ? 3.5 : 0.5),
        90,
        Optional.of(named),
        List.of(named),
        new ProtectionLevels(1.2, 0.8, 1),
        alarm ? IntegrityCase.C : IntegrityCase.A,
        alarm,
        i % 10 != 0 || (i >= 600 && i < 700) ? FixUse.NONE : fix);
  }

  private static String positions(int everyTenths) {
    StringBuilder table = new StringBuilder("time,lat,lon\n");
    for (int i = 0; i < ROWS; i += everyTenths) {
      // The first step is short, to keep the 3 m of moving off clear of rounding.
      LatLon at = PLANE.toGeographic(Math.max(0.5, i), 0);
      table.append(Terminal.format("%.1f,%.9f,%.9f\n", i / 10.0, at.lat(), at.lon()));
    }
    return table.toString();
  }
}
