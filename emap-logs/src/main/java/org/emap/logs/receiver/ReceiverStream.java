package org.emap.logs.receiver;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.emap.logs.row.Reading;
import org.emap.logs.row.RowSource;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a log hold of a maker's protocol. Receivers often send NMEA on the same
 * port, and the protocol that says more is the one to read.
 */
public final class ReceiverStream {
  /** Bytes that are looked at: many epochs, even among raw measurements. */
  public static final int HEAD_BYTES = 1 << 18;

  /** How many times as many fixes make one protocol the better. */
  private static final double CLEARLY_MORE = 1.5;

  private static final Pattern NMEA_FIX = Pattern.compile("\\$[A-Z]{2}(GGA|GNS|RMC),");

  private final Map<String, Integer> ubx = new HashMap<>();
  private final Map<String, Integer> novatel = new HashMap<>();
  private final Map<String, Integer> nmea = new HashMap<>();
  private boolean anyUbx;
  private boolean anyNovatel;
  private boolean hasSensors;

  /** Counts the fixes in these bytes, given as a character each. */
  public ReceiverStream(String head) throws IOException {
    // Most logs are text, and are spared a search for frames byte by byte.
    if (UbxReader.mayBeIn(head)) {
      countUbx(framesIn(head, UbxReader::measure));
    }
    if (NovatelMessage.mayBeIn(head)) {
      countNovatel(framesIn(head, NovatelMessage::measure));
    }
    if (hasFrames()) {
      NMEA_FIX.matcher(head).results().forEach(fix -> nmea.merge(fix.group(1), 1, Integer::sum));
    }
  }

  private static Frames framesIn(String head, Frames.Protocol protocol) {
    byte[] bytes = head.getBytes(StandardCharsets.ISO_8859_1);
    return new Frames(new ByteArrayInputStream(bytes), protocol, new Reading("", false));
  }

  private void countUbx(Frames frames) throws IOException {
    for (ByteBuffer frame = frames.next(); frame != null; frame = frames.next()) {
      anyUbx = true;
      switch (UbxReader.typeOf(frame)) {
        case UbxReader.NAV_PVT -> ubx.merge("NAV-PVT", 1, Integer::sum);
        case UbxReader.NAV_HPPOSLLH -> ubx.merge("NAV-HPPOSLLH", 1, Integer::sum);
        case UbxReader.HNR_PVT -> ubx.merge("HNR-PVT", 1, Integer::sum);
        case UbxReader.ESF_MEAS -> hasSensors = true;
        default -> {}
      }
    }
  }

  private void countNovatel(Frames frames) throws IOException {
    for (ByteBuffer frame = frames.next(); frame != null; frame = frames.next()) {
      anyNovatel = true;
      String name = nameOf(frame);
      if (NovatelReader.POSITIONS.contains(name)) {
        novatel.merge(name, 1, Integer::sum);
      }
    }
  }

  private static String nameOf(ByteBuffer frame) {
    try {
      return new NovatelMessage(frame).name();
    } catch (IndexOutOfBoundsException | IllegalArgumentException oddHeader) {
      return "";
    }
  }

  /** Whether there is an intact frame at all. */
  public boolean hasFrames() {
    return anyUbx || anyNovatel;
  }

  /** Whether a whole epoch has been seen, so that a live stream need not be held up for more. */
  public boolean hasEpoch() {
    return Math.max(fixes(nmea), Math.max(fixes(ubx), fixes(novatel))) > 1;
  }

  /** The log's rows; null if it is better read as text. */
  public @Nullable RowSource open(InputStream bytes, Reading reading) {
    if (anyNovatel
        && fixes(novatel) >= fixes(ubx)
        && CLEARLY_MORE * fixes(novatel) >= fixes(nmea)) {
      return new NovatelReader(bytes, reading);
    }
    // NAV-PVT alone says no more than NMEA, whose positions may be finer.
    boolean saysMore = hasSensors || ubx.containsKey("NAV-HPPOSLLH");
    if (anyUbx
        && (saysMore
            ? CLEARLY_MORE * fixes(ubx) >= fixes(nmea)
            : fixes(ubx) >= CLEARLY_MORE * fixes(nmea))) {
      return new UbxReader(bytes, reading);
    }
    if (hasSensors) {
      reading
          .tally()
          .warn(
              "its ESF-MEAS sensors are not used; log NAV-PVT as often as NMEA to have them read");
    } else if (hasFrames()) {
      reading
          .tally()
          .warn(
              "it is read as NMEA, and its "
                  + (anyUbx ? "UBX" : "NovAtel")
                  + " messages are not used");
    }
    return null;
  }

  private static int fixes(Map<String, Integer> byType) {
    return byType.isEmpty() ? 0 : Collections.max(byType.values());
  }
}
