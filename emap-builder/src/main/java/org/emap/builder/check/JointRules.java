package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.function.BiConsumer;
import org.emap.builder.check.Findings.Rank;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/** What must hold wherever one segment leads into another. */
final class JointRules {
  /** Metres; what OpenDRIVE's readers accept. */
  private static final double MAX_GAP = 0.01;

  /** Degrees. The fit leaves up to 3°, and a little more where lanes fork. */
  private static final double MAX_KINK = 6;

  /** Degrees beyond which a link leads backwards. */
  private static final double REVERSAL = 120;

  /** Metres; well above the 10 cm of each height profile. */
  private static final double MAX_STEP = 0.5;

  private JointRules() {}

  /** Applies a rule to every front link of a map. */
  static BiConsumer<Emap, Findings> everywhere(Rule rule) {
    return (map, findings) -> {
      for (Segment from : map.segments()) {
        for (int next : from.neighbours(LinkKind.FRONT)) {
          rule.check(from, map.segment(next), findings);
        }
      }
    };
  }

  interface Rule {
    void check(Segment from, Segment to, Findings findings);
  }

  static void gap(Segment from, Segment to, Findings findings) {
    double gap = from.curve().end().distanceTo(to.curve().start());
    if (gap > MAX_GAP) {
      String message = "ends " + metres(gap) + " from the start of segment " + to.id();
      findings.add(Rank.ERROR, from, from.length(), message);
    }
  }

  static void kink(Segment from, Segment to, Findings findings) {
    double kink = Math.toDegrees(Alignment.angle(from, from.length(), to, 0));
    if (kink > MAX_KINK) {
      String message = "turns " + Math.round(kink) + " degrees into segment " + to.id();
      findings.add(kink > REVERSAL ? Rank.ERROR : Rank.WARNING, from, from.length(), message);
    }
  }

  static void heightStep(Segment from, Segment to, Findings findings) {
    double step = Math.abs(to.heights().at(0) - from.heights().at(from.length()));
    if (step > MAX_STEP) {
      String message = "height jumps " + metres(step) + " into segment " + to.id();
      findings.add(Rank.WARNING, from, from.length(), message);
    }
  }
}
