/** From survey drives to a lane map; its checks, import and export. */
module org.emap.builder {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires ejml.core;
  requires ejml.ddense;
  requires org.emap.exchange;
  requires org.locationtech.jts;

  exports org.emap.builder;
}
