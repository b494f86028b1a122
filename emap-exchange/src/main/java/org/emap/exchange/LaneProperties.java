package org.emap.exchange;

import java.util.Locale;
import java.util.Map;
import org.emap.format.EmapException;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.SegmentDetails;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a lane, besides where it runs. All of it is optional.
 *
 * @param id by which links name the lane
 * @param exportedId the id that it had when it was exported
 * @param links the lists that the lane has, empty ones too
 * @param width metres, or NaN
 * @param oddWidth whether it states a width that cannot be metres
 * @param numbered whether {@code exported} has its lane number and count from the file
 * @param exported the segment that was exported, without id, heights and links
 * @param details its attributes; the details of a lane that has to be fitted
 */
public record LaneProperties(
    @Nullable String id,
    @Nullable String exportedId,
    Map<LinkKind, IdList> links,
    double width,
    boolean oddWidth,
    boolean numbered,
    @Nullable Segment exported,
    SegmentDetails details) {
  /**
   * The details of a lane that was drawn or imported.
   *
   * @throws EmapException if a segment cannot hold these attributes
   */
  public static SegmentDetails handWork(Map<String, ?> attributes) {
    try {
      return SegmentDetails.NONE.withHandWork(true).withAttributes(attributes);
    } catch (IllegalArgumentException e) {
      throw new EmapException(String.valueOf(e.getMessage()), e);
    }
  }

  /** The name of the property that lists links of a kind. */
  public static String name(LinkKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
