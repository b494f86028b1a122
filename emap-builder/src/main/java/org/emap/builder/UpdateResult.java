package org.emap.builder;

import java.util.List;
import org.emap.format.Emap;

/** An updated map, and how it differs from the old one. Immutable. */
public final class UpdateResult {
  private final BuildResult survey;
  private final List<MapChange> changes;
  private final List<String> knownDrives;

  UpdateResult(BuildResult survey, List<MapChange> changes, List<String> knownDrives) {
    this.survey = survey;
    this.changes = List.copyOf(changes);
    this.knownDrives = List.copyOf(knownDrives);
  }

  /** The updated map. It equals the old one if that held all the drives already. */
  public Emap map() {
    return survey.map();
  }

  /** The warnings, and the account of every point of the drives that were new. */
  public BuildResult survey() {
    return survey;
  }

  /** By kind, and then by id. */
  public List<MapChange> changes() {
    return changes;
  }

  /** The names of the drives that were left out because the map held them already. */
  public List<String> knownDrives() {
    return knownDrives;
  }
}
