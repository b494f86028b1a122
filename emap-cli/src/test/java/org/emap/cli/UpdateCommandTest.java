package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Path first;
  private Path map;

  /** A drive eastwards near the equator, where 1e-5 degrees are 1.1 m. */
  private Path drive(String name, double lat, int steps) throws IOException {
    StringBuilder text = new StringBuilder("time,lat,lon\n");
    for (int i = 0; i <= steps; i++) {
      text.append(Terminal.format("%.1f,%.9f,%.9f\n", i / 10.0, lat, 10 + i * 1.0000037e-5));
    }
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeEach
  void build() throws IOException {
    first = drive("first.csv", 1e-7, 200);
    map = folder.resolve("map.emap");
    Run.emap("build", first, "-o", map);
  }

  private JsonNode exported(Path file) throws IOException {
    Run.emap("export", map, "-o", file);
    return JSON.readTree(file.toFile());
  }

  @Test
  void anEditAndItsAttributesSurviveImportUpdateAndExport() throws IOException {
    Path lines = folder.resolve("lines.geojson");
    JsonNode edited = exported(lines);
    ((ObjectNode) edited.at("/features/0/properties"))
        .put("name", "Quay <1>")
        .put("speed_limit", 30);
    edited.at("/features/0/geometry/coordinates").forEach(at -> ((ArrayNode) at).set(1, 3e-6));
    JSON.writeValue(lines.toFile(), edited);
    assertThat(Run.emap("import", lines, "-o", map).exit()).isZero();
    JsonNode before = exported(lines).at("/features/0");

    Path changes = folder.resolve("changes.geojson");
    Path page = folder.resolve("page.html");
    Run run =
        Run.emap(
            "update",
            map,
            drive("second.csv", 1e-6, 300),
            "-o",
            map,
            "--changes",
            changes,
            "--report",
            page,
            "--json");

    JsonNode after = exported(lines).at("/features/0");
    assertThat(after.get("geometry")).isEqualTo(before.get("geometry"));
    assertThat(after.at("/properties/name").asText()).isEqualTo("Quay <1>");
    assertThat(after.at("/properties/speed_limit").asInt()).isEqualTo(30);
    JsonNode added = JSON.readTree(run.out()).at("/changes/added");
    assertThat(added.get(0)).isEqualTo(after.at("/properties/front/0"));
    JsonNode listed = JSON.readTree(changes.toFile()).at("/features/0/properties");
    assertThat(listed.get("change").asText()).isEqualTo("added");
    assertThat(listed.get("ids")).isEqualTo(added);
    assertThat(page).content().contains("of new lane");
    assertThat(Run.emap("update", map, folder, "-o", map).err())
        .contains("changes.geojson: passed over");
  }

  @Test
  void aKnownDriveChangesNothingAndSaysSo() throws IOException {
    byte[] before = Files.readAllBytes(map);
    Run run = Run.emap("update", map, first, "-o", map, "--report", folder.resolve("page.html"));
    assertThat(run.out()).contains("already holds 1", "first.csv", "no drive is new");
    assertThat(map).hasBinaryContent(before);
  }

  @Test
  void aRefusedUpdateAndWrongUsageLeaveTheMap() throws IOException {
    byte[] before = Files.readAllBytes(map);
    assertThat(Run.emap("update", map, drive("far.csv", 45, 50), "-o", map).exit()).isEqualTo(1);
    assertThat(Run.emap("update", map, first, "-o", map, "--tolerance", 0.2).exit()).isEqualTo(2);
    assertThat(
            Run.emap("update", map, first, "-o", folder.resolve("b.emap"), "--changes", map).exit())
        .isEqualTo(2);
    assertThat(map).hasBinaryContent(before);
  }
}
