package org.emap.exchange.lanelet;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.emap.exchange.lanes.Branch;
import org.emap.exchange.lanes.Crossing;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Pose;

/**
 * Says which lanelets lie in a junction, and which way they turn there, as Autoware needs for its
 * indicators.
 */
final class TurnDirections {
  /** Metres. A longer lane from a fork or into a merge is a road, not a way through a junction. */
  private static final double MAX_MOVEMENT = 70;

  /** Radians by which a way must turn to go left or right. */
  private static final double TURN = Math.toRadians(35);

  private final Set<Branch> crossedBranches = new HashSet<>();
  private final Set<Piece> crossedPieces = new HashSet<>();

  /** For branches whose cutting is over. */
  TurnDirections(List<Branch> branches) {
    for (Crossing crossing : Crossing.among(branches)) {
      crossedBranches.addAll(List.of(crossing.first(), crossing.second()));
      crossedPieces.add(crossing.first().pieceAt(crossing.firstStation()));
      crossedPieces.add(crossing.second().pieceAt(crossing.secondStation()));
    }
  }

  /** {@code left}, {@code right} or {@code straight}; nothing outside a junction. */
  Optional<String> of(Piece piece) {
    Branch branch = piece.branch();
    boolean meetsOthers =
        branch.start().outgoing().size() > 1 || branch.end().incoming().size() > 1;
    if (meetsOthers && branch.path().length() <= MAX_MOVEMENT) {
      String direction = direction(branch.path());
      return direction.equals("straight") && !crossedBranches.contains(branch)
          ? Optional.empty()
          : Optional.of(direction);
    }
    return crossedPieces.contains(piece) ? Optional.of("straight") : Optional.empty();
  }

  /** In two halves, so that a U-turn keeps its side. */
  private static String direction(LanePath path) {
    Pose middle = path.pose(path.length() / 2);
    double turn = path.pose(0).turnTo(middle) + middle.turnTo(path.pose(path.length()));
    return turn > TURN ? "left" : turn < -TURN ? "right" : "straight";
  }
}
