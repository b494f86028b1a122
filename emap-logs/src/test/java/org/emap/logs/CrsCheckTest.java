package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;

import org.emap.format.Crs;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrsCheckTest {
  /** The expected position is from gdaltransform. */
  @Test
  void anEastingThatBeginsWithItsZoneIsNotTakenForANorthing() {
    Read log = read("EPSG:4647", "32512345.678,5412345.678");
    assertThat(log.sample(0).lat()).isCloseTo(48.863950826, within(1e-8));
    assertThat(log.sample(0).lon()).isCloseTo(9.168331368, within(1e-8));
    assertThat(log.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"EPSG:4647, 5412345, 32512345", "EPSG:25832, 5412345, 512345"})
  void swappedCoordinatesAreRefused(String system, String x, String y) {
    assertThatThrownBy(() -> read(system, x + "," + y)).hasMessageContaining("swapped");
  }

  /** At 48° north, 6° east, a point is 223,775.915 m from both zones' middle meridians. */
  @Test
  void aColumnOfZonesCarriesADriveAcrossTheBorder() {
    Read log =
        Logs.read(
            "easting,northing,UTM zone\n723775.915,5320655.789,31U\n276224.085,5320655.789,32U\n",
            PLAIN.withCrs(Crs.parse("EPSG:32631")));
    for (int row = 0; row < 2; row++) {
      assertThat(log.sample(row).lat()).isCloseTo(48, within(1e-7));
      assertThat(log.sample(row).lon()).isCloseTo(6, within(1e-7));
    }
    assertThat(log.warnings()).contains("zone 32");
  }

  @Test
  void geocentricCoordinatesAreNotReadAsAGrid() {
    assertThatThrownBy(() -> read("EPSG:4978", "4200000,660000")).hasMessageContaining("ecef_x");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:31467, 3500000, true",
    "EPSG:3003, 1500000, true",
    "EPSG:23030, 500000, true",
    "EPSG:25832, 500000, false",
    "EPSG:26917, 500000, false",
    "EPSG:3857, 500000, false",
    "+proj=utm +zone=32, 500000, false"
  })
  void onlyALocalDatumEarnsAWarning(String system, String x, boolean warned) {
    assertThat(read(system, x + ",5400000").warnings().contains("local datum")).isEqualTo(warned);
  }

  private static Read read(String system, String cells) {
    return Logs.read("easting,northing\n" + cells + "\n", PLAIN.withCrs(Crs.parse(system)));
  }
}
