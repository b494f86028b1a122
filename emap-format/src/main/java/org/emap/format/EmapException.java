package org.emap.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Input that is refused. The message is one line for the user: file, line where known, cause. */
public final class EmapException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A refusal with this message. */
  public EmapException(String message) {
    super(message);
  }

  /** A refusal with this message, keeping the failure behind it. */
  public EmapException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failed read or write of {@code file} (a path or a name), in plain words. */
  public static EmapException of(Object file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileSystemException system) {
      cause = system.getReason();
    } else {
      cause = failure.getMessage();
    }
    return new EmapException(file + ": " + (cause == null ? "input/output error" : cause), failure);
  }
}
