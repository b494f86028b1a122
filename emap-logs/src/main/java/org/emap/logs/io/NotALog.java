package org.emap.logs.io;

import org.emap.format.EmapException;

/**
 * The cause of a refusal that means "this file is something else", which a folder may hold, as
 * opposed to "this log cannot be read", which must stop the work.
 */
public final class NotALog extends Exception {
  private static final long serialVersionUID = 1;

  private NotALog(String reason) {
    super(reason, null, false, false);
  }

  /** The refusal of this file, to be thrown. */
  public static EmapException refusal(String file, String reason) {
    return new EmapException(file + ": " + reason, new NotALog(reason));
  }
}
