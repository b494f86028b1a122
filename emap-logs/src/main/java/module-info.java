/** Readers of surveys, sensor logs and reference trajectories. */
@SuppressWarnings("module") // the command line is compiled later
module org.emap.logs {
  requires static transitive org.jspecify;
  requires transitive org.emap.format;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires com.github.luben.zstd_jni;
  requires java.sql;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.locationtech.jts;
  requires org.xerial.sqlitejdbc;

  exports org.emap.logs;
  exports org.emap.logs.files to
      org.emap.cli;
  exports org.emap.logs.track to
      org.emap.cli;
}
