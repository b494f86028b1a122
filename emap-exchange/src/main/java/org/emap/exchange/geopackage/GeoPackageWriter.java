package org.emap.exchange.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.emap.exchange.Pipeline;
import org.emap.format.AtomicFile;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * Writes a map as a GeoPackage 1.2 with the layers {@code lanes}, {@code centrelines}, {@code
 * links} and {@code findings}, each with a spatial index. Features are streamed. The same arguments
 * give the same bytes.
 */
public final class GeoPackageWriter {
  static final String CENTRELINES = "centrelines";

  /** The table of what holds for the whole map, as the members of a GeoJSON export do. */
  static final String MEMBERS = "emap";

  private static final String CENTRELINE_COLUMNS =
      """
      id INTEGER, segment INTEGER, front TEXT, "left" TEXT, "right" TEXT, oncoming TEXT, \
      lane MEDIUMINT, lanes MEDIUMINT, length REAL, x0 REAL, y0 REAL, tau0 REAL, kappa0 REAL, \
      curvature_rate REAL, width REAL, passes MEDIUMINT, max_deviation REAL, \
      spread REAL, position_error REAL, hand_work BOOLEAN""";

  private final Emap map;
  private final FeatureShapes shapes;
  private final Database database;

  /** One row of the layer {@code findings}, at a position in the map's plane. */
  public record FindingRow(
      String severity, String check, int segment, double station, Point position, String message) {}

  private GeoPackageWriter(Emap map, FeatureShapes shapes, Database database) {
    this.map = map;
    this.shapes = shapes;
    this.database = database;
  }

  /**
   * Writes the file whole or not at all, and returns the number of findings.
   *
   * @param findings is called on another thread, while the other layers are written
   * @param crs the system of all layers; heights are not transformed
   * @param chord metres within which each line keeps to its curve
   * @throws EmapException if the system does not cover the map, or the file cannot be written
   */
  public static int write(
      Emap map, Supplier<List<FindingRow>> findings, Crs crs, double chord, Path file) {
    SpatialReference reference = SpatialReference.of(crs);
    FeatureShapes shapes = new FeatureShapes(map.plane(), crs, reference.id(), chord);
    CompletableFuture<List<FindingRow>> found = CompletableFuture.supplyAsync(findings);
    AtomicFile.create(
        file,
        partial -> {
          refuseIfOpen(file);
          try (Connection connection = open(partial)) {
            connection.setAutoCommit(false);
            GeoPackageWriter writer =
                new GeoPackageWriter(map, shapes, new Database(connection, reference));
            writer.writeLanes();
            writer.writeCentrelines();
            writer.writeLinks();
            writer.writeFindings(Pipeline.await(found));
            writer.writeMembers(chord);
            connection.commit();
          } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
    return found.join().size();
  }

  /** SQLite would replay the old file's unfinished changes into the new one, and ruin it. */
  private static void refuseIfOpen(Path file) throws IOException {
    for (String suffix : List.of("-wal", "-journal")) {
      Path changes = file.resolveSibling(file.getFileName() + suffix);
      if (Files.exists(changes) && Files.size(changes) > 0) {
        throw new EmapException(
            file
                + ": is being edited ("
                + changes.getFileName()
                + " exists); close it in the GIS first");
      }
    }
  }

  private static Connection open(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    // A file that fails is thrown away, so it needs no journal.
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);

    // As a URI, a question mark in a folder's name is not taken for the start of options.
    return config.createConnection("jdbc:sqlite:" + file.toUri());
  }

  private static List<String> listed(String columns) {
    return List.of(columns.split(", ", -1));
  }

  private void writeMembers(double chord) throws SQLException {
    database.table(
        MEMBERS,
        "What emap import needs to know of the whole map",
        Map.of(
            "plane",
            map.plane().projString(),
            "tolerance",
            Double.toString(map.tolerance()),
            "chord",
            Double.toString(chord),
            "survey_crs",
            map.surveyCrs(),
            "next_id",
            Integer.toString(map.nextId()),
            "drives",
            map.drives().stream()
                .map(HexFormat.of()::toHexDigits)
                .collect(Collectors.joining(" "))));
  }

  private void writeLanes() throws SQLException {
    String columns = "segment INTEGER, lane MEDIUMINT, lanes MEDIUMINT, width REAL";
    try (Layer layer =
        database.layer(
            "lanes",
            "POLYGON",
            Database.NO_HEIGHTS,
            listed(columns),
            "The surface of each segment")) {
      Iterator<GeometryBlob> surfaces = new Pipeline<>(map.segments(), shapes::surface);
      for (Segment segment : map.segments()) {
        layer.add(surfaces.next(), segment.id(), segment.lane(), segment.lanes(), segment.width());
      }
      layer.finish();
    }
  }

  private void writeCentrelines() throws SQLException {
    long known = map.segments().stream().filter(segment -> segment.heights().isKnown()).count();
    int heights =
        known == 0
            ? Database.NO_HEIGHTS
            : known == map.segments().size() ? Database.ALL_HEIGHTS : Database.SOME_HEIGHTS;
    String about = "One line a segment; x0, y0 and tau0 are in " + map.plane().projString();
    AttributeColumns attributes = new AttributeColumns(map);
    List<String> columns = new ArrayList<>(listed(CENTRELINE_COLUMNS));
    columns.addAll(attributes.definitions());
    try (Layer layer = database.layer(CENTRELINES, "LINESTRING", heights, columns, about)) {
      Iterator<GeometryBlob> lines = new Pipeline<>(map.segments(), shapes::centreline);
      for (Segment segment : map.segments()) {
        Clothoid curve = segment.curve();
        List<@Nullable Object> row =
            new ArrayList<>(
                List.of(
                    segment.id(),
                    segment.id(),
                    Arrays.toString(segment.neighbours(LinkKind.FRONT)),
                    Arrays.toString(segment.neighbours(LinkKind.LEFT)),
                    Arrays.toString(segment.neighbours(LinkKind.RIGHT)),
                    Arrays.toString(segment.neighbours(LinkKind.ONCOMING)),
                    segment.lane(),
                    segment.lanes(),
                    curve.length(),
                    curve.x0(),
                    curve.y0(),
                    curve.tau0(),
                    curve.kappa0(),
                    curve.curvatureRate(),
                    segment.width(),
                    segment.passes(),
                    segment.maxDeviation(),
                    segment.details().spread(),
                    segment.details().positionError(),
                    segment.details().isHandWork()));
        row.addAll(attributes.values(segment));
        layer.add(lines.next(), row.toArray());
      }
      layer.finish();
    }
  }

  private void writeLinks() throws SQLException {
    String columns =
        "source INTEGER, target INTEGER, kind TEXT, from_station REAL, to_station REAL";
    try (Layer layer =
        database.layer(
            "links", "LINESTRING", Database.NO_HEIGHTS, listed(columns), "From source to target")) {
      Iterator<List<GeometryBlob>> lines =
          new Pipeline<>(
              map.segments(),
              s ->
                  s.links().stream()
                      .map(link -> shapes.arrow(s, link, map.segment(link.target())))
                      .toList());
      for (Segment segment : map.segments()) {
        Iterator<GeometryBlob> arrows = lines.next().iterator();
        for (Link link : segment.links()) {
          boolean front = link.kind() == LinkKind.FRONT;
          layer.add(
              arrows.next(),
              segment.id(),
              link.target(),
              link.kind().name().toLowerCase(Locale.ROOT),
              front ? segment.length() : link.from(),
              front ? segment.length() : link.to());
        }
      }
      layer.finish();
    }
  }

  private void writeFindings(List<FindingRow> findings) throws SQLException {
    String columns = "severity TEXT, \"check\" TEXT, segment INTEGER, station REAL, message TEXT";
    try (Layer layer =
        database.layer(
            "findings", "POINT", Database.NO_HEIGHTS, listed(columns), "What emap check reports")) {
      for (FindingRow finding : findings) {
        layer.add(
            shapes.point(finding.position()),
            finding.severity(),
            finding.check(),
            finding.segment(),
            finding.station(),
            finding.message());
      }
      layer.finish();
    }
  }
}
