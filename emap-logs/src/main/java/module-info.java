/** Readers of surveys, sensor logs and reference trajectories. */
module org.emap.logs {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;

  exports org.emap.logs;
}
