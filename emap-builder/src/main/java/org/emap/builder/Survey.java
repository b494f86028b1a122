package org.emap.builder;

import java.util.List;
import org.emap.format.Trajectory;

/** The drives of one survey file, with what its reader knows about their coordinates. Immutable. */
public final class Survey {
  private final List<Trajectory> drives;
  private final double rounding;
  private final String crs;

  private Survey(List<Trajectory> drives, double rounding, String crs) {
    this.drives = List.copyOf(drives);
    this.rounding = rounding;
    this.crs = crs;
  }

  /** These drives, recorded in WGS 84 and not rounded. A build ignores those with no point. */
  public static Survey of(List<Trajectory> drives) {
    return new Survey(drives, 0, "EPSG:4326");
  }

  /**
   * Says to how many metres the file rounded its coordinates. A grid coarser than the tolerance
   * earns a warning; 0, a negative value and NaN all mean that it is not rounded.
   */
  public Survey withRounding(double metres) {
    return new Survey(drives, metres, crs);
  }

  /** Names the system that the coordinates were converted from, which the map records. */
  public Survey withCrs(String name) {
    return new Survey(drives, rounding, name);
  }

  List<Trajectory> drives() {
    return drives;
  }

  double rounding() {
    return rounding;
  }

  String crs() {
    return crs;
  }
}
