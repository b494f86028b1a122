package org.emap.exchange.lanelet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Pose;
import org.emap.format.Point;
import org.emap.format.internal.Side;

/** The nodes of each joint: one on the centreline, and one on each side that neighbours share. */
final class Corners {
  /** Metres of lane on either side of a joint whose bend limits the width there. */
  private static final double BEND_REACH = 2;

  /** An inner border keeps within this share of the radius; at 1 it would shrink to a point. */
  private static final double MAX_RADIUS_SHARE = 0.7;

  /** Metres. However sharp the bend, a border stays this far from the centreline. */
  private static final double MIN_HALF_WIDTH = 0.5;

  /** Metres by which a border must end ahead of its start, or Lanelet2 may turn it round. */
  private static final double MIN_ADVANCE = 0.05;

  /** Each round halves what is missing from a chain of short borders; few maps need a second. */
  private static final int MAX_ROUNDS = 50;

  private final HalfWidths halfWidths;
  private final Map<Joint, Node> centres = new HashMap<>();
  private final Map<Side, Map<Joint, Node>> sides =
      new EnumMap<>(Map.of(Side.LEFT, new HashMap<>(), Side.RIGHT, new HashMap<>()));

  Corners(List<Piece> pieces, HalfWidths halfWidths) {
    this.halfWidths = halfWidths;
    for (Piece piece : pieces) {
      LanePath path = piece.path();
      centres.putIfAbsent(piece.start(), nodeAt(path, 0));
      centres.putIfAbsent(piece.end(), nodeAt(path, path.length()));
    }
    List<Piece> cramped = pieces.stream().filter(p -> p.length() < 5 * BEND_REACH).toList();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      boolean moved = false;
      for (Piece piece : cramped) {
        moved |= spreadOut(piece, Side.LEFT);
        moved |= spreadOut(piece, Side.RIGHT);
      }
      if (!moved) {
        break;
      }
    }
  }

  private static Node nodeAt(LanePath path, double station) {
    return new Node(path.pose(station).point(), path.height(station));
  }

  Node centre(Joint joint) {
    return Objects.requireNonNull(centres.get(joint));
  }

  Node corner(Joint joint, Side side) {
    Joint other = joint.beside(side);
    if (other != null && side == Side.RIGHT) {
      return corner(other, Side.LEFT);
    }
    return Objects.requireNonNull(sides.get(side))
        .computeIfAbsent(
            joint, unused -> other == null ? outer(joint, side) : shared(joint, other));
  }

  private Node shared(Joint right, Joint left) {
    Point a = centre(right).point();
    Point b = centre(left).point();
    return new Node(
        new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2),
        Border.meanHeight(centre(right).height(), centre(left).height()));
  }

  /** As far out as the narrowest of the lanes that meet, square to their mean direction. */
  private Node outer(Joint joint, Side side) {
    List<Pose> poses = new ArrayList<>();
    double halfWidth = Double.POSITIVE_INFINITY;
    for (boolean incoming : new boolean[] {true, false}) {
      for (Piece piece : incoming ? joint.incoming() : joint.outgoing()) {
        LanePath path = piece.path();
        double reach = Math.min(BEND_REACH, path.length());
        Pose first = path.pose(incoming ? path.length() - reach : 0);
        Pose last = path.pose(incoming ? path.length() : reach);
        poses.add(incoming ? last : first);
        halfWidth = Math.min(halfWidth, halfWidths.of(piece, side));
        double inwardTurn = side.sign() * first.turnTo(last);
        if (inwardTurn > 0) {
          double limit = Math.max(MIN_HALF_WIDTH, MAX_RADIUS_SHARE * reach / inwardTurn);
          halfWidth = Math.min(halfWidth, limit);
        }
      }
    }
    Pose any = poses.get(0);
    double heading = any.heading() + poses.stream().mapToDouble(any::turnTo).sum() / poses.size();

    Node centre = centre(joint);
    return new Node(
        new Pose(centre.point(), heading).moved(0, side.sign() * halfWidth), centre.height());
  }

  /** Kinks at both ends of a short piece can put the end of a border behind its start. */
  private boolean spreadOut(Piece piece, Side side) {
    Node start = corner(piece.start(), side);
    Node end = corner(piece.end(), side);
    double heading = piece.branch().path().pose(piece.middle()).heading();
    double missing = MIN_ADVANCE - new Pose(start.point(), heading).ahead(end.point());
    if (missing <= MIN_ADVANCE / 2) {
      return false;
    }
    start.moveTo(new Pose(start.point(), heading).moved(-missing / 2, 0));
    end.moveTo(new Pose(end.point(), heading).moved(missing / 2, 0));
    return true;
  }
}
