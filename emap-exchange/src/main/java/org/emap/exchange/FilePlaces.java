package org.emap.exchange;

import java.nio.file.Path;
import org.emap.format.EmapException;

/**
 * Names places in a file for messages.
 *
 * @param unit what the file is counted in: "line" or "feature"
 */
public record FilePlaces(Path file, String unit) {
  /** The places of a text file. */
  public static FilePlaces lines(Path file) {
    return new FilePlaces(file, "line");
  }

  /** Such as "line 7". */
  public String name(int place) {
    return unit + " " + place;
  }

  /** A message about one place. */
  public String at(int place, String text) {
    return file + ", " + name(place) + ": " + text;
  }

  /** A refusal of the file for what is at one place, to be thrown. */
  public EmapException refusal(int place, String cause) {
    return new EmapException(at(place, cause));
  }
}
