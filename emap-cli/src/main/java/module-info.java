/** The emap command and its report page. It exports nothing. */
module org.emap.cli {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.databind;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.emap.builder;
  requires org.emap.logs;
  requires org.emap.navigator;
  requires org.emap.samples;

  opens org.emap.cli to
      info.picocli;
}
