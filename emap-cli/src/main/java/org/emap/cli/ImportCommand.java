package org.emap.cli;

import java.nio.file.Path;
import java.util.List;
import org.emap.builder.MapImport;
import org.emap.format.Crs;
import org.emap.format.EmapFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    customSynopsis = "emap import FILE -o MAP.emap [OPTIONS]",
    description = {
      "Make a map from an edited export, from lane centrelines, or from OpenDRIVE or Lanelet2.",
      "Centrelines may be in GeoJSON or a GeoPackage. Of OpenDRIVE and Lanelet2, the lanes for cars are read.",
      "Untouched segments keep their ids, curves and links. Other lines are fitted and linked by"
          + " their position. A link that was removed from the file stays removed."
    },
    footer = {
      "",
      "Example:",
      "  emap export town.emap -o town.gpkg      (then edit it in a GIS)",
      "  emap import town.gpkg -o town.emap"
    })
final class ImportCommand implements Runnable {
  @Mixin private Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description =
          "An .xodr or .osm file, or lines in driving direction. Their properties id, front, left, right, oncoming and width"
              + " are used where present, and the others are kept as attributes.")
  private Path lanes;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MAP.emap",
      description = "The map to write.")
  private Path output;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description =
          "The file's coordinate system, as an EPSG code or a PROJ string, if it does not say.")
  private @Nullable String crs;

  @Override
  public void run() {
    Outputs.require(List.of(output), List.of(lanes), terminal);
    Outputs.requireMapName(output, terminal);
    MapImport result = crs == null ? MapImport.read(lanes) : MapImport.read(lanes, Crs.parse(crs));
    result.warnings().forEach(terminal::warn);
    EmapFile.write(result.map(), output);
    terminal.say(
        Terminal.format(
            "%s: %d segments, %.2f lane km (%d segments untouched, %d lines fitted)",
            output,
            result.map().segments().size(),
            result.map().length() / 1000,
            result.kept(),
            result.fitted()));
  }
}
