package org.emap.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.Written;
import org.emap.exchange.geopackage.GeoPackageWriter;
import org.emap.exchange.geopackage.GeoPackageWriter.FindingRow;
import org.emap.exchange.lanelet.LaneletWriter;
import org.emap.exchange.opendrive.OpenDriveWriter;
import org.emap.format.AtomicFile;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.GeoJson;
import org.emap.format.Segment;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/**
 * Writes a map as GeoJSON, GeoPackage, OpenDRIVE or Lanelet2. Immutable. The same map and options
 * give the same bytes.
 *
 * <pre>{@code MapExport.of(map).withLeftHandTraffic(true).write(Path.of("town.xodr"));}</pre>
 */
public final class MapExport {
  /** Metres: a tenth of the default tolerance of a fit. */
  public static final double DEFAULT_CHORD = 0.005;

  /** Metres. Degrees are written to 9 decimals, so a finer chord adds only bytes. */
  private static final double MIN_CHORD = 0.0001;

  /** Km/h; above any road's limit. */
  private static final double MAX_SPEED = 500;

  private final Emap map;
  private final double chord;
  private final @Nullable Crs crs;
  private final boolean leftHandTraffic;

  private MapExport(Emap map, double chord, @Nullable Crs crs, boolean leftHandTraffic) {
    this.map = map;
    this.chord = chord;
    this.crs = crs;
    this.leftHandTraffic = leftHandTraffic;
  }

  /** An export with the default chord, in WGS 84, for right-hand traffic. */
  public static MapExport of(Emap map) {
    return new MapExport(map, DEFAULT_CHORD, null, false);
  }

  /**
   * Sets the largest gap between a curve and the polyline written for it. OpenDRIVE holds the
   * curves themselves.
   *
   * @throws IllegalArgumentException if it is under 0.0001 m or not finite
   */
  public MapExport withChord(double metres) {
    if (!(metres >= MIN_CHORD && Double.isFinite(metres))) {
      throw new IllegalArgumentException("the chord must be at least 0.0001 m");
    }
    return new MapExport(map, metres, crs, leftHandTraffic);
  }

  /** Sets the coordinate system of a GeoPackage. The other formats fix theirs, and refuse this. */
  public MapExport withCrs(Crs crs) {
    return new MapExport(map, chord, crs, leftHandTraffic);
  }

  /** Sets the side that traffic keeps to. Only OpenDRIVE records it. */
  public MapExport withLeftHandTraffic(boolean leftHandTraffic) {
    return new MapExport(map, chord, crs, leftHandTraffic);
  }

  /**
   * Gives a speed limit to every lane that has none of its own, in all formats.
   *
   * @throws IllegalArgumentException unless it is from 1 to 500 km/h
   */
  public MapExport withSpeedLimit(double kmh) {
    if (!(kmh >= 1 && kmh <= MAX_SPEED)) {
      throw new IllegalArgumentException("the speed limit must be from 1 to 500 km/h");
    }
    List<Segment> limited =
        map.segments().stream()
            .map(s -> TrafficRules.speedLimit(s).isPresent() ? s : withLimit(s, kmh))
            .toList();
    return new MapExport(map.withSegments(limited), chord, crs, leftHandTraffic);
  }

  private static Segment withLimit(Segment segment, double kmh) {
    Map<String, Object> attributes = new HashMap<>(segment.attributes());
    attributes.put(TrafficRules.SPEED_LIMIT, kmh);
    return segment.withDetails(segment.details().withAttributes(attributes));
  }

  /**
   * Writes the file, whole or not at all, in the format that its extension names: {@code .geojson},
   * {@code .gpkg}, {@code .xodr} or {@code .osm}. Beside the last it writes Autoware's {@code
   * map_projector_info.yaml}.
   *
   * @throws EmapException if the extension is another, or the file cannot be written
   */
  public ExportResult write(Path file) {
    AtomicFile.requireWritable(file);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    return switch (extension) {
      case ".geojson" -> writeGeoJson(file);
      case ".xodr" -> writeOpenDrive(file);
      case ".osm" -> writeLanelet2(file);
      case ".gpkg" -> writeGeoPackage(file);
      default ->
          throw new EmapException(
              file + ": unknown format; the name must end in .geojson, .gpkg, .xodr or .osm");
    };
  }

  private ExportResult writeGeoJson(Path file) {
    refuseCrs(file, "GeoJSON is always in WGS 84");
    GeoJson.write(map, chord, file);
    return new ExportResult(
        List.of(), List.of("GeoJSON: " + Written.count(map.segments().size(), "segment")));
  }

  private ExportResult writeOpenDrive(Path file) {
    refuseCrs(file, "OpenDRIVE holds the curves in the map's own plane");
    if (map.segments().isEmpty()) {
      throw new EmapException(file + ": the map has no lanes, and OpenDRIVE needs a road");
    }
    return forTraffic(OpenDriveWriter.write(map, leftHandTraffic ? Side.LEFT : Side.RIGHT, file));
  }

  private ExportResult writeLanelet2(Path file) {
    refuseCrs(file, "Lanelet2 is always in WGS 84");
    return forTraffic(LaneletWriter.write(map, chord, file));
  }

  /** Simulators and planners drive by the speed limit, and make one up where there is none. */
  private ExportResult forTraffic(Written written) {
    List<String> warnings = new ArrayList<>(written.warnings());
    long unlimited =
        map.segments().stream().filter(s -> TrafficRules.speedLimit(s).isEmpty()).count();
    if (unlimited > 0) {
      warnings.add(
          unlimited
              + " of "
              + map.segments().size()
              + " segments have no speed limit; give them a speed_limit attribute, or use --speed-limit");
    }
    return new ExportResult(warnings, written.notes());
  }

  private ExportResult writeGeoPackage(Path file) {
    Crs system = crs == null ? Crs.parse(Crs.WGS84) : crs;
    int findings = GeoPackageWriter.write(map, this::findings, system, chord, file);
    String counts =
        Written.count(map.segments().size(), "segment") + ", " + Written.count(findings, "finding");
    return new ExportResult(List.of(), List.of("GeoPackage in " + system.name() + ": " + counts));
  }

  private List<FindingRow> findings() {
    return MapCheck.run(map).stream()
        .map(
            f ->
                new FindingRow(
                    f.severity().label(),
                    f.check(),
                    f.segment(),
                    f.station(),
                    f.position(),
                    f.message()))
        .toList();
  }

  private void refuseCrs(Path file, String reason) {
    if (crs != null) {
      throw new EmapException(file + ": " + reason + "; only a .gpkg takes a coordinate system");
    }
  }
}
