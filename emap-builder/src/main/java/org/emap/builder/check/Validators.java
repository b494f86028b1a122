package org.emap.builder.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.emap.format.Emap;

/** The validators by name. Users' scripts rely on the names. */
public final class Validators {
  private record Validator(String name, BiConsumer<Emap, Findings> rule) {}

  private static final List<Validator> ALL =
      List.of(
          new Validator("gap", JointRules.everywhere(JointRules::gap)),
          new Validator("kink", JointRules.everywhere(JointRules::kink)),
          new Validator("height-step", JointRules.everywhere(JointRules::heightStep)),
          new Validator("steep", SegmentRules::steepGrades),
          new Validator("doubled", DoubledLanes::find),
          new Validator("dead-end", OpenEnds::deadEnds),
          new Validator("no-entry", OpenEnds::noEntries),
          new Validator("island", Islands::find),
          new Validator("one-sided", SegmentRules::oneSidedLinks),
          new Validator("radius", SegmentRules::tightRadii),
          new Validator("tolerance", SegmentRules::exceededTolerance),
          new Validator("rough", ThinLanes::findRough),
          new Validator("seen-once", ThinLanes::findSeenOnce));

  private Validators() {}

  /** What all of them find, in an order that depends on the map alone. */
  public static List<Defect> run(Emap map) {
    List<Defect> found = new ArrayList<>();
    for (Validator validator : ALL) {
      validator.rule.accept(map, new Findings(validator.name, found));
    }
    return found;
  }
}
