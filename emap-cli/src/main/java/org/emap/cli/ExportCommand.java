package org.emap.cli;

import java.nio.file.Path;
import org.emap.builder.ExportResult;
import org.emap.builder.MapExport;
import org.emap.format.Crs;
import org.emap.format.EmapFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    customSynopsis = "emap export MAP.emap -o FILE [OPTIONS]",
    description = "Write a map as GeoJSON, GeoPackage, OpenDRIVE or Lanelet2.",
    footer = {
      "",
      "Examples:",
      "  emap export town.emap -o town.gpkg --crs EPSG:25832",
      "  emap export town.emap -o town.xodr --left-hand --speed-limit 50"
    })
final class ExportCommand implements Runnable {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "MAP.emap", description = "The map to export.")
  private Path map;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write: .geojson, .gpkg (GeoPackage), .xodr (OpenDRIVE 1.7) or .osm (Lanelet2).")
  private Path output;

  @Option(
      names = "--chord",
      paramLabel = "METRES",
      description = "Largest gap between a curve and its polyline (default: ${DEFAULT-VALUE}).")
  private double chord = MapExport.DEFAULT_CHORD;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "GeoPackage: coordinate system, as an EPSG code or a PROJ string.")
  private @Nullable String crs;

  @Option(names = "--left-hand", description = "OpenDRIVE: traffic keeps to the left.")
  private boolean leftHand;

  @Option(
      names = "--speed-limit",
      paramLabel = "KMH",
      description = "The speed limit of lanes that have no speed_limit attribute.")
  private @Nullable Double speedLimit;

  @Override
  public void run() {
    MapExport export = MapExport.of(EmapFile.read(map)).withLeftHandTraffic(leftHand);
    try {
      export = export.withChord(chord);
    } catch (IllegalArgumentException e) {
      throw terminal.usage("--chord: " + e.getMessage());
    }
    try {
      export = speedLimit == null ? export : export.withSpeedLimit(speedLimit);
    } catch (IllegalArgumentException e) {
      throw terminal.usage("--speed-limit: " + e.getMessage());
    }
    if (crs != null) {
      export = export.withCrs(Crs.parse(crs));
    }
    ExportResult result = export.write(output);
    result.warnings().forEach(terminal::warn);
    terminal.say("Wrote " + output);
    result.notes().forEach(terminal::say);
  }
}
