package org.emap.builder.check;

import java.util.Map;
import java.util.function.BiConsumer;
import org.emap.format.Emap;

/** The validators by name. Users' scripts rely on the names. */
public final class Validators {
  /** In no particular order. */
  public static final Map<String, BiConsumer<Emap, Findings>> BY_NAME =
      Map.ofEntries(
          Map.entry("gap", JointRules.everywhere(JointRules::gap)),
          Map.entry("kink", JointRules.everywhere(JointRules::kink)),
          Map.entry("height-step", JointRules.everywhere(JointRules::heightStep)),
          Map.entry("steep", SegmentRules::steepGrades),
          Map.entry("doubled", DoubledLanes::find),
          Map.entry("dead-end", OpenEnds::deadEnds),
          Map.entry("no-entry", OpenEnds::noEntries),
          Map.entry("island", Islands::find),
          Map.entry("one-sided", SegmentRules::oneSidedLinks),
          Map.entry("radius", SegmentRules::tightRadii),
          Map.entry("tolerance", SegmentRules::exceededTolerance),
          Map.entry("rough", ThinLanes::findRough),
          Map.entry("seen-once", ThinLanes::findSeenOnce));

  private Validators() {}
}
