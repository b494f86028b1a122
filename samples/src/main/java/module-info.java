/** A seeded simulator of surveys and sensor logs. */
module org.emap.samples {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;

  exports org.emap.samples;
}
