package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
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
        "5880",
        "+proj=lcc +lat_1=48",
        "6991",
        "+proj=ortho +lat_0=48",
        "+proj=longlat +ellps=bessel +nadgrids=a.gsb",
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

  /** The coordinates of 48.5 north, 9.7 east are by gdaltransform. */
  @ParameterizedTest
  @CsvSource({
    "+proj=tmerc +lon_0=9 +k=0.9996 +x_0=500000 +a=6378137 +rf=298.257222101, 551710.140, 5372112.162",
    "+proj=tmerc +lon_0=9 +a=6378137 +f=0.0033528106647, 51730.832, 5374261.867",
    "+proj=tmerc +lon_0=9 +R=6371000, 51575.835, 5393189.913",
    "+proj=tmerc +lon_0=9 +datum=WGS84 +k_0=0.9999 +type=crs +vunits=m, 51725.659, 5373724.441",
    "+proj=aeqd +lat_0=48 +lon_0=9 +datum=WGS84, 51730.926, 55833.048",
    "+proj=aeqd +lat_0=48 +lon_0=9 +R=6371000, 51575.932, 55832.214",
    "+proj=merc +lat_ts=48 +datum=WGS84, 723865.930, 4128429.277",
  })
  void parametersThatProj4jMisreadsAreMended(String text, double x, double y) {
    assertThat(Crs.parse(text).toWgs84(x, y).distanceTo(new LatLon(48.5, 9.7))).isLessThan(0.01);
  }

  @Test
  void whatIsNoPositionGivesNaNAndALongitudeIsWrapped() {
    Crs utm = Crs.parse("EPSG:32632");
    assertThat(utm.fromWgs84(91, 9).x()).isNaN();
    assertThat(utm.fromWgs84(48, Double.NaN).x()).isNaN();
    assertThat(utm.fromWgs84(48, 369)).isEqualTo(utm.fromWgs84(48, 9));
    assertThat(utm.toWgs84(Double.POSITIVE_INFINITY, 0).lat()).isNaN();
    assertThat(utm.toWgs84(1e12, 1e12).lat()).isNaN();
    assertThat(Crs.parse(Crs.WGS84).toWgs84(9, 500).lat()).isNaN();
  }
}
