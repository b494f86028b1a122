package org.emap.builder;

import java.util.List;

/** What the user of an exported file should know about it. */
public final class ExportResult {
  private final List<String> warnings;
  private final List<String> notes;

  ExportResult(List<String> warnings, List<String> notes) {
    this.warnings = List.copyOf(warnings);
    this.notes = List.copyOf(notes);
  }

  /** What may upset the program that reads the file, one line each. */
  public List<String> warnings() {
    return warnings;
  }

  /** What the file holds and how to load it, one line each. */
  public List<String> notes() {
    return notes;
  }
}
