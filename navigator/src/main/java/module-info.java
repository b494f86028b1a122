/** Lane-level positioning with integrity. It uses no file, thread or console. */
module org.emap.navigator {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;

  exports org.emap.navigator;
}
