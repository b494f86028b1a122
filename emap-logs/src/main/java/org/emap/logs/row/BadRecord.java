package org.emap.logs.row;

/** One record cannot be used. It has no stack trace, as a damaged file throws it by the million. */
public final class BadRecord extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final String example;

  /** A fault that needs no example. */
  public BadRecord(String reason) {
    this(reason, "");
  }

  /**
   * A fault with the text that shows it.
   *
   * @param reason the same words for every record with this fault, so that they count together
   */
  public BadRecord(String reason, String example) {
    super(reason, null, false, false);
    this.reason = reason;
    this.example = example;
  }

  String reason() {
    return reason;
  }

  String example() {
    return example;
  }
}
