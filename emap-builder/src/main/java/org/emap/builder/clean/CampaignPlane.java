package org.emap.builder.clean;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Trajectory;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Parallel;

/**
 * Chooses one plane for all drives, in the middle of their extent. Wild points do not move it, nor
 * does the order of the drives, and the antimeridian is no border.
 */
public final class CampaignPlane {
  /** Metres from the middle of a campaign. Lengths in the plane are 2.8 % too long out there. */
  static final double REACH = 1_500_000;

  /** Points of each drive that are looked at: enough for its median and its extent. */
  private static final int PROBES = 101;

  /** Probes ignored at each extreme, because they may be wild. */
  private static final double WILD_SHARE = 0.05;

  private static final int NAMES_LISTED = 3;

  private CampaignPlane() {}

  /** Where one drive lies. Its longitudes are continuous, so may pass 180. */
  private record DriveExtent(String name, int points, LatLon middle, LatLon low, LatLon high) {}

  /** The plane for these drives, none of them empty; refuses a drive far from all the rest. */
  public static MapPlane of(List<Trajectory> drives) {
    List<DriveExtent> extents = Parallel.map(drives, CampaignPlane::extent);
    LatLon middle = middle(extents);
    refuseStrays(extents, middle);
    double south = 90;
    double north = -90;
    double west = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    for (DriveExtent extent : extents) {
      south = Math.min(south, extent.low.lat());
      north = Math.max(north, extent.high.lat());
      west = Math.min(west, near(extent.low.lon(), middle.lon()));
      east = Math.max(east, near(extent.high.lon(), middle.lon()));
    }
    return MapPlane.centredOn((south + north) / 2, (west + east) / 2);
  }

  /** The plane of a map that these drives are added to; refuses a drive far from it. */
  public static MapPlane near(MapPlane plane, List<Trajectory> drives) {
    refuseStrays(Parallel.map(drives, CampaignPlane::extent), plane.origin());
    return plane;
  }

  private static DriveExtent extent(Trajectory drive) {
    double[] lat = sortedProbes(drive, drive::lat);
    double[] plain = sortedProbes(drive, drive::lon);
    double pivot = plain[plain.length / 2];
    double[] lon = sortedProbes(drive, i -> near(drive.lon(i), pivot));
    int low = (int) Math.ceil(WILD_SHARE * (lat.length - 2));
    int high = lat.length - 1 - low;
    return new DriveExtent(
        drive.name(),
        drive.size(),
        new LatLon(lat[lat.length / 2], lon[lon.length / 2]),
        new LatLon(lat[low], lon[low]),
        new LatLon(lat[high], lon[high]));
  }

  private static double[] sortedProbes(Trajectory drive, IntToDoubleFunction column) {
    double[] probes = new double[Math.min(PROBES, drive.size())];
    Arrays.setAll(
        probes, i -> column.applyAsDouble((int) ((long) i * drive.size() / probes.length)));
    Arrays.sort(probes);
    return probes;
  }

  /** The middle of the drive with least distance to the others, the larger drive on a tie. */
  private static LatLon middle(List<DriveExtent> extents) {
    List<DriveExtent> sorted =
        extents.stream()
            .sorted(
                Comparator.comparingInt((DriveExtent e) -> -e.points)
                    .thenComparingDouble(e -> e.middle.lat())
                    .thenComparingDouble(e -> e.middle.lon()))
            .toList();
    List<LatLon> some =
        IntStream.iterate(0, i -> i < sorted.size(), i -> i + 1 + sorted.size() / PROBES)
            .mapToObj(i -> sorted.get(i).middle)
            .toList();
    return Collections.min(
        some,
        Comparator.comparingDouble(
            from -> some.stream().mapToDouble(to -> Math.rint(from.distanceTo(to))).sum()));
  }

  private static void refuseStrays(List<DriveExtent> extents, LatLon middle) {
    List<DriveExtent> strays =
        extents.stream()
            .filter(extent -> extent.middle.distanceTo(middle) > REACH)
            .sorted(Comparator.comparing(DriveExtent::name))
            .toList();
    if (strays.isEmpty()) {
      return;
    }
    List<String> names = strays.stream().map(DriveExtent::name).distinct().toList();
    LatLon first = strays.get(0).middle;
    throw new EmapException(
        String.format(
            Locale.ROOT,
            "%s%s: at %.2f, %.2f, which is %.0f km from the other surveys at %.2f, %.2f;"
                + " leave it out, or check its coordinate system and the order of its columns",
            names.stream().limit(NAMES_LISTED).collect(Collectors.joining(", ")),
            names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "",
            first.lat(),
            near(first.lon(), 0),
            first.distanceTo(middle) / 1000,
            middle.lat(),
            near(middle.lon(), 0)));
  }

  private static double near(double lon, double pivot) {
    return pivot + Angles.wrapDegrees(lon - pivot);
  }
}
