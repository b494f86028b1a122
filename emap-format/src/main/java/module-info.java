/** Clothoid geometry, the lane map, its plane and its files. */
@SuppressWarnings("module") // the modules named below are compiled later
module org.emap.format {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires org.locationtech.jts;
  requires proj4j;

  exports org.emap.format;
  exports org.emap.format.internal to
      org.emap.builder,
      org.emap.cli,
      org.emap.exchange,
      org.emap.logs,
      org.emap.navigator,
      org.emap.samples;
}
