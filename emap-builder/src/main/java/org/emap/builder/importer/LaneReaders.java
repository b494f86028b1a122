package org.emap.builder.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.emap.exchange.LaneFile;
import org.emap.exchange.geojson.GeoJsonLanes;
import org.emap.exchange.geopackage.GeoPackageLanes;
import org.emap.exchange.lanelet.read.LaneletReader;
import org.emap.exchange.opendrive.read.OpenDriveReader;
import org.emap.exchange.xml.XmlInput;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for a file by how it starts. */
public final class LaneReaders {
  /** Bytes that tell the formats apart. */
  private static final int START = 4096;

  private static final byte[] SHAPEFILE = {0, 0, 0x27, 0x0a};

  private LaneReaders() {}

  /**
   * The lanes of a file.
   *
   * @param crs the system of its coordinates, whatever it says itself; or null
   */
  public static LaneFile read(Path file, @Nullable Crs crs) {
    byte[] start = start(file);
    if (GeoPackageLanes.recognises(start)) {
      return GeoPackageLanes.read(file, crs);
    }
    if (Arrays.mismatch(start, SHAPEFILE) == SHAPEFILE.length) {
      throw new EmapException(
          file + ": it is a Shapefile; convert it with: ogr2ogr lanes.gpkg " + file);
    }
    String root = XmlInput.rootOf(file);
    return switch (root) {
      case "" -> GeoJsonLanes.read(file, crs);
      case "OpenDRIVE" -> OpenDriveReader.read(file, crs);
      case "osm" -> LaneletReader.read(file, crs);
      default ->
          throw new EmapException(
              file + ": it is XML of type '" + root + "', not OpenDRIVE or Lanelet2");
    };
  }

  /** Nothing of a pipe, which can be read only once. */
  private static byte[] start(Path file) {
    if (!Files.isRegularFile(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(START);
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }
}
