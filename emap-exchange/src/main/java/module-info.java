/** Readers and writers of outside map formats. Programs reach them through the builder's API. */
@SuppressWarnings("module") // the builder is compiled later
module org.emap.exchange {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires com.fasterxml.jackson.databind;
  requires java.sql;
  requires java.xml;
  requires org.locationtech.jts;
  requires org.xerial.sqlitejdbc;
  requires proj4j;

  exports org.emap.exchange to
      org.emap.builder;
  exports org.emap.exchange.xml to
      org.emap.builder;
  exports org.emap.exchange.lanelet.read to
      org.emap.builder;
  exports org.emap.exchange.opendrive.read to
      org.emap.builder;
  exports org.emap.exchange.geojson to
      org.emap.builder;
  exports org.emap.exchange.geopackage to
      org.emap.builder;
  exports org.emap.exchange.lanelet to
      org.emap.builder;
  exports org.emap.exchange.opendrive to
      org.emap.builder;
}
