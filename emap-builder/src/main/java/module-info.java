/** From survey drives to a lane map; its checks, import and export. */
module org.emap.builder {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires com.fasterxml.jackson.databind;
  requires ejml.core;
  requires ejml.ddense;
  requires java.sql;
  requires java.xml;
  requires org.locationtech.jts;
  requires org.xerial.sqlitejdbc;
  requires proj4j;

  exports org.emap.builder;
}
