package org.emap.logs.row;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What is learnt about one log as it is read, besides its rows. */
public final class Reading {
  /** Kinds of unused records that are told apart, and that are named, at most. */
  private static final int KINDS_COUNTED = 1000;

  private static final int KINDS_NAMED = 20;

  private final Tally tally;
  private final Map<String, Long> passedOver = new HashMap<>();
  private final List<Closeable> resources = new ArrayList<>();
  private final boolean live;
  private final Coordinates coordinates;
  private final Set<String> missingColumns = new LinkedHashSet<>();
  private String format = "";
  private String layout = "";
  private String whyEmpty = "no row holds a position, a speed or a yaw rate";
  private boolean table;
  private boolean timeIsOptional;
  private boolean hasPositions = true;

  /**
   * Starts on a log.
   *
   * @param live whether it is still being written, so that waiting for more would stall the user
   */
  public Reading(String name, boolean live) {
    tally = new Tally(name);
    coordinates = new Coordinates(tally);
    this.live = live;
  }

  /** Its faults and warnings. */
  public Tally tally() {
    return tally;
  }

  /** Whether a record must be passed on as soon as it has arrived. */
  public boolean isLive() {
    return live;
  }

  /** The system and the rounding of its coordinates. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** Sets the format's name, and how the file uses it if there is a choice. */
  public void recognise(String format, String layout) {
    this.format = format;
    this.layout = layout;
  }

  /** The format's name. */
  public String format() {
    return format;
  }

  /** Counts things of a kind that is not read: a type of sentence or message, or a topic. */
  public void passOver(String kind, long count) {
    if (count > 0) {
      boolean counted = passedOver.size() < KINDS_COUNTED || passedOver.containsKey(kind);
      passedOver.merge(counted ? kind : "others", count, Long::sum);
    }
  }

  /** What was taken for what, and what was passed over; empty if there is nothing to say. */
  public String layout() {
    if (passedOver.isEmpty()) {
      return layout;
    }
    String kinds =
        passedOver.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .limit(KINDS_NAMED)
            .map(kind -> kind.getValue() + " " + kind.getKey())
            .collect(Collectors.joining(", "));
    int more = passedOver.size() - KINDS_NAMED;
    return (layout.isEmpty() ? "" : layout + "; ")
        + "not used: "
        + kinds
        + (more > 0 ? " and " + more + " more kinds" : "");
  }

  /** Has something closed when the log is, and returns it. */
  public <T extends Closeable> T closeLater(T resource) {
    resources.add(resource);
    return resource;
  }

  /** Closes all that the log's reader has opened. */
  public void close() {
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        // Nothing of the user's was written, so nothing can have been lost.
      }
    }
    resources.clear();
  }

  /** Sets what to say should the log turn out to have no record. */
  public void explainEmptiness(String why) {
    whyEmpty = why;
  }

  /** Why there is no record, as well as is known. */
  public String whyEmpty() {
    String fault = tally.commonestFault();
    if (fault.isEmpty() && table && !tally.lostPosition().isEmpty()) {
      return tally.lostPosition();
    }
    return fault.isEmpty() ? whyEmpty : fault;
  }

  /** Says that the format orders its points itself, so that a bad time does not spoil one. */
  public void makeTimeOptional() {
    timeIsOptional = true;
  }

  /** See {@link #makeTimeOptional}. */
  public boolean isTimeOptional() {
    return timeIsOptional;
  }

  /** Says that the log has columns with titles. */
  public void recogniseTable() {
    table = true;
  }

  /** Says that the log is one of other sensors only. */
  public void lackPositions() {
    hasPositions = false;
  }

  /** Whether the user's choice of columns applies to it. */
  public boolean isTable() {
    return table;
  }

  /** False if it is known beforehand that no record has a position. */
  public boolean mayHavePositions() {
    return hasPositions;
  }

  /** The titles that the user named and this table does not have; the set can be changed. */
  public Set<String> missingColumns() {
    return missingColumns;
  }
}
