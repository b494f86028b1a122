package org.emap.builder;

/** Hears how far a build has come. It is called from any thread, but by one at a time. */
@FunctionalInterface
public interface BuildListener {
  /** Says that {@code done} of the {@code total} steps of a stage, such as "fuse", are finished. */
  void progress(String stage, long done, long total);
}
