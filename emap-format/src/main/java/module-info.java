/** Clothoid geometry, the lane map, its plane and its files. */
module org.emap.format {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires org.locationtech.jts;
  requires proj4j;

  exports org.emap.format;
}
