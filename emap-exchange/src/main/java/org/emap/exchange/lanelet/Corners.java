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
import org.emap.format.internal.Angles;
import org.emap.format.internal.Side;

/**
 * The nodes of each joint: one on the centreline, and one on each side that neighbours share. The
 * first lies on the line between the other two.
 */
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

  /** Metres within which a point is on a line, in a file of 9 decimals. */
  private static final double ON_EDGE = 1e-4;

  /** Metres along the lane for each metre across, by which an end may be skew. */
  private static final double MAX_SKEW = 0.6;

  private final Map<Joint, Node> centres = new HashMap<>();
  private final Map<Side, Map<Joint, Node>> sides =
      new EnumMap<>(Map.of(Side.LEFT, new HashMap<>(), Side.RIGHT, new HashMap<>()));

  Corners(List<Piece> pieces) {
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
    // Every corner is placed from the joints, so all are made before any centre moves.
    centres
        .keySet()
        .forEach(
            joint -> {
              corner(joint, Side.LEFT);
              corner(joint, Side.RIGHT);
            });
    centres.replaceAll(this::onEdge);
  }

  /**
   * Where the lane crosses the line between a joint's corners, which a skew cut moves off the
   * joint.
   */
  private Node onEdge(Joint joint, Node centre) {
    Point right = corner(joint, Side.RIGHT).point();
    Pose edge =
        new Pose(right, Angles.direction(right, corner(joint, Side.LEFT).point()) - Math.PI / 2);
    boolean onwards =
        joint.incoming().isEmpty()
            || (!joint.outgoing().isEmpty() && edge.ahead(centre.point()) < 0);
    LanePath path = (onwards ? joint.outgoing() : joint.incoming()).get(0).path();
    return Math.abs(edge.ahead(centre.point())) < ON_EDGE
        ? centre
        : nodeAt(path, path.abreastOf(edge, onwards ? 0 : path.length()).station());
  }

  private static Node nodeAt(LanePath path, double station) {
    return new Node(path.pose(station).point(), path.height(station));
  }

  Node centre(Joint joint) {
    return Objects.requireNonNull(centres.get(joint));
  }

  Node corner(Joint joint, Side side) {
    Node corner = on(side).get(joint);
    if (corner == null) {
      Joint.Partner other = joint.beside(side);
      corner = other == null ? outer(joint, side) : shared(joint, other.joint());
      on(side).put(joint, corner);
      if (other != null) {
        on(other.side()).put(other.joint(), corner);
      }
    }
    return corner;
  }

  private Map<Joint, Node> on(Side side) {
    return Objects.requireNonNull(sides.get(side));
  }

  /**
   * Midway between two joints; but where a cut is skew, not short of the open end of either lane.
   */
  private Node shared(Joint one, Joint other) {
    Point a = centre(one).point();
    Point b = centre(other).point();
    Point corner = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    for (Joint joint : List.of(one, other)) {
      if (joint.incoming().isEmpty() || joint.outgoing().isEmpty()) {
        LanePath path =
            (joint.incoming().isEmpty() ? joint.outgoing() : joint.incoming()).get(0).path();
        Pose inwards =
            joint.incoming().isEmpty() ? path.pose(0) : path.pose(path.length()).reversed();
        corner = inwards.moved(Math.min(0, inwards.ahead(corner)), inwards.left(corner));
      }
    }
    return new Node(corner, Border.meanHeight(centre(one).height(), centre(other).height()));
  }

  /** As far out as the narrowest of the lanes that meet, in line with the corner opposite. */
  private Node outer(Joint joint, Side side) {
    List<Pose> poses = new ArrayList<>();
    double width = Double.POSITIVE_INFINITY;
    double room = Double.POSITIVE_INFINITY;
    for (boolean incoming : new boolean[] {true, false}) {
      for (Piece piece : incoming ? joint.incoming() : joint.outgoing()) {
        LanePath path = piece.path();
        double reach = Math.min(BEND_REACH, path.length());
        Pose first = path.pose(incoming ? path.length() - reach : 0);
        Pose last = path.pose(incoming ? path.length() : reach);
        poses.add(incoming ? last : first);
        width = Math.min(width, path.width(incoming ? path.length() : 0));
        double inwardTurn = side.sign() * first.turnTo(last);
        if (inwardTurn > 0) {
          room = Math.min(room, Math.max(MIN_HALF_WIDTH, MAX_RADIUS_SHARE * reach / inwardTurn));
        }
      }
    }
    Pose any = poses.get(0);
    Node centre = centre(joint);
    Pose axis =
        new Pose(
            centre.point(),
            any.heading() + poses.stream().mapToDouble(any::turnTo).sum() / poses.size());
    Node opposite =
        joint.beside(side.opposite()) == null
            ? new Node(axis.moved(0, -side.sign() * width / 2), centre.height())
            : corner(joint, side.opposite());
    double across = axis.left(opposite.point());
    Border.Place place =
        Border.outer(side, width, centre.height(), new Border.Place(across, opposite.height()));
    double left = side.sign() * Math.min(room, Math.abs(place.offset()));
    double skew = Math.max(-MAX_SKEW, Math.min(MAX_SKEW, axis.ahead(opposite.point()) / across));
    return new Node(axis.moved(Double.isNaN(skew) ? 0 : skew * left, left), place.height());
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
