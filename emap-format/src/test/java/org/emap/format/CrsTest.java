package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTest {
  /**
   * By GDAL's gdaltransform: UTM, degrees with height, a grid with a datum shift, and one in US
   * survey feet.
   */
  @ParameterizedTest
  @CsvSource({
    "epsg:25832, 61, 10.5, 581123.8445, 6763716.1942",
    "EPSG:4979, 61, 10.5, 10.5, 61",
    "27700, 53, -1.5, 433653.2970, 344858.8827",
    "EPSG:2227, 37.4, -122.1, 6096920.6151, 1972087.9612"
  })
  void agreesWithProjBothWays(String name, double lat, double lon, double x, double y) {
    Crs crs = Crs.parse(name);
    assertThat(crs.fromWgs84(lat, lon).distanceTo(new Point(x, y))).isLessThan(0.01);
    assertThat(crs.toWgs84(x, y).distanceTo(new LatLon(lat, lon))).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:99999999",
        "EPSG:5513",
        "4807",
        "+proj=flat",
        "",
        "Gauss",
        "+proj=utm +zone=x"
      })
  void anUnknownOrMisdefinedSystemIsRefusedWithAHint(String name) {
    assertThatThrownBy(() -> Crs.parse(name))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining("EPSG:25832");
  }
}
