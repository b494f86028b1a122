package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.exchange.lanes.LanePath.Span;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.internal.Strand;

/**
 * The map's segments chained into branches, whose joints say exactly what the front links say.
 *
 * <p>Where several lanes end and several start at one point but not each leads into each, one joint
 * would invent links. There the branches stop short, and each link becomes a branch of its own.
 */
final class Branches {
  /** Metres of each lane that go into the branch of such a link. */
  private static final double LINK_REACH = 1;

  private final Emap map;
  private final List<Branch> branches = new ArrayList<>();

  /** For each segment by index: its chain, and the station at which it starts on it. */
  private final int[] chainOf;

  private final double[] stationOf;

  /** For each chain: the metres that its branch lacks at the start. */
  private final double[] shortfall;

  Branches(Emap map) {
    this.map = map;
    chainOf = new int[map.segments().size()];
    stationOf = new double[chainOf.length];
    List<LanePath> chains = chain();
    shortfall = new double[chains.size()];
    join(chains);
  }

  List<Branch> all() {
    return branches;
  }

  /** The number in {@link #all} of the branch that holds a segment. */
  int numberOf(Segment segment) {
    return chainOf[map.indexOf(segment.id())];
  }

  /** The station on its branch of the start of a segment. */
  double startOf(Segment segment) {
    return stationOf[map.indexOf(segment.id())] - shortfall[numberOf(segment)];
  }

  private List<LanePath> chain() {
    List<LanePath> chains = new ArrayList<>();
    for (Strand strand : Strand.unbranched(map)) {
      for (int k = 0; k < strand.size(); k++) {
        chainOf[strand.piece(k)] = chains.size();
        stationOf[strand.piece(k)] = strand.joint(k);
      }
      chains.add(
          new LanePath(
              strand.of(map.segments()).stream().map(s -> new Span(s, 0, s.length())).toList()));
    }
    return chains;
  }

  private int[] successors(LanePath chain) {
    Segment last = chain.spans().get(chain.spans().size() - 1).segment();
    return Arrays.stream(last.neighbours(LinkKind.FRONT))
        .map(id -> numberOf(map.segment(id)))
        .toArray();
  }

  /** End 2i is the start of chain i, and end 2i + 1 its finish. */
  private void join(List<LanePath> chains) {
    UnionFind<Integer> meetings = new UnionFind<>();
    for (int i = 0; i < chains.size(); i++) {
      for (int next : successors(chains.get(i))) {
        meetings.join(2 * i + 1, 2 * next);
      }
    }
    boolean[] partial = partialMeetings(chains, meetings);
    Map<Integer, Joint> joints = new HashMap<>();
    for (int i = 0; i < chains.size(); i++) {
      LanePath chain = chains.get(i);
      int start = meetings.root(2 * i);
      int end = meetings.root(2 * i + 1);
      shortfall[i] = partial[start] ? reach(chain) : 0;
      branches.add(
          new Branch(
              chain.part(shortfall[i], chain.length() - (partial[end] ? reach(chain) : 0)),
              partial[start] ? new Joint() : joints.computeIfAbsent(start, unused -> new Joint()),
              partial[end] ? new Joint() : joints.computeIfAbsent(end, unused -> new Joint())));
    }
    for (int i = 0; i < chains.size(); i++) {
      if (partial[meetings.root(2 * i + 1)]) {
        LanePath chain = chains.get(i);
        LanePath tail = chain.part(chain.length() - reach(chain), chain.length());
        for (int next : successors(chain)) {
          LanePath link = LanePath.join(List.of(tail, chains.get(next).part(0, shortfall[next])));
          Joint from = branches.get(i).end();
          Joint to = branches.get(next).start();
          branches.add(new Branch(link, from, to));
        }
      }
    }
  }

  /** By the root of a meeting: whether a lane that ends there misses one that starts there. */
  private boolean[] partialMeetings(List<LanePath> chains, UnionFind<Integer> meetings) {
    int[] starting = new int[2 * chains.size()];
    for (int i = 0; i < chains.size(); i++) {
      starting[meetings.root(2 * i)]++;
    }
    boolean[] partial = new boolean[starting.length];
    for (int i = 0; i < chains.size(); i++) {
      int meeting = meetings.root(2 * i + 1);
      partial[meeting] |= successors(chains.get(i)).length < starting[meeting];
    }
    return partial;
  }

  private static double reach(LanePath chain) {
    return Math.min(LINK_REACH, chain.length() / 3);
  }
}
