package org.emap.logs.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.emap.logs.row.Tally;

/**
 * Names the columns that look useful and are not read: a lost sensor would only show as a worse
 * track.
 */
final class UnusedColumns {
  private static final int NAMED = 4;

  /** What is in the title of a column that could have each role. */
  private static final Map<Role, Pattern> HINTS =
      new EnumMap<>(
          Map.of(
              Role.TIME, Pattern.compile("time|stamp|^utc|zeit"),
              Role.LAT, Pattern.compile("latitude|^(.*pos|gps.*|gnss.*)?lat(deg|e7|\\d|$)"),
              Role.HEIGHT, Pattern.compile("height|altit|elevation"),
              Role.HEADING, Pattern.compile("heading|azimuth|course|bearing|yaw(deg|rad|angle|$)"),
              Role.SIGMA, Pattern.compile("accuracy|sigma|covariance|stdev|stddev"),
              Role.QUALITY, Pattern.compile("quality|rtk|carrsoln|postype|solutiontype"),
              Role.SPEED,
                  Pattern.compile(
                      "speed|odom|spd|(?<!angular|yaw)vel(oc|[xf]|$)|wheel(?!angle)|kmh$|kph$|mph$"),
              Role.YAW_RATE,
                  Pattern.compile(
                      "yawr(?!ad)|yawvel|gyr|turnrate|angular|rotationrate|omega|(deg|rad)(s|sec)$")));

  private static final Map<Role, List<Role>> STAND_INS =
      Map.of(
          Role.TIME, List.of(Role.GPS_TIME, Role.DATE, Role.HOUR),
          Role.LAT, List.of(Role.EASTING, Role.ECEF_X),
          Role.HEIGHT, List.of(Role.ECEF_Z),
          Role.SIGMA, List.of(Role.SIGMA_NORTH),
          Role.SPEED, List.of(Role.ODOMETER, Role.VELOCITY_NORTH));

  private static final Set<Role> OF_A_POSITION =
      EnumSet.of(Role.HEIGHT, Role.HEADING, Role.SIGMA, Role.QUALITY);

  private static final Pattern WHEEL_SPEED =
      Pattern.compile("wheel.*(speed|vel)|(speed|vel).*wheel");
  private static final Pattern RECEIVER_CLOCK = Pattern.compile("utc|gps|gnss|headerstamp");
  private static final Pattern SENSOR_TIME =
      Pattern.compile("^(gps|gnss|utc|fix|measurement|sensor)(time|stamp|tow|sow)");

  private UnusedColumns() {}

  /** Warns of each role that no column has, and that one might have. */
  static void warn(Layout layout, boolean placed, Tally tally) {
    HINTS.forEach(
        (role, hint) -> {
          boolean present =
              layout.get(role) != null
                  || STAND_INS.getOrDefault(role, List.of()).stream()
                      .anyMatch(other -> layout.get(other) != null);
          if (!present && (placed ? role != Role.LAT : !OF_A_POSITION.contains(role))) {
            warn(layout, role, hint, tally);
          }
        });
    if (layout.get(Role.SPEED) != null && !layout.hasWheelSpeed()) {
      warn(layout, Role.SPEED, WHEEL_SPEED, tally);
    }
    Column time = layout.get(Role.TIME);
    if (time != null && !RECEIVER_CLOCK.matcher(Title.normalise(time.title())).find()) {
      // A logger's own clock tells when a fix was received, which is later than it was measured.
      warn(layout, Role.TIME, SENSOR_TIME, tally);
    }
  }

  private static void warn(Layout layout, Role role, Pattern hint, Tally tally) {
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < layout.titles().size() && !layout.isChosen(role); i++) {
      if (!layout.isUsed(i)
          && hint.matcher(Title.normalise(layout.titles().get(i).text())).find()) {
        columns.add(i);
      }
    }
    if (columns.isEmpty()) {
      return;
    }
    String named =
        columns.stream().limit(NAMED).map(layout::named).collect(Collectors.joining(", "));
    String label =
        layout.titles().get(columns.get(0)).role() == Role.GPS_TIME
            ? Role.GPS_TIME.label()
            : role.label();
    tally.warn(
        columns.size() == 1
            ? named
                + " is not used; if it is the "
                + role.label()
                + ", give --columns "
                + label
                + "="
                + (columns.get(0) + 1)
            : named
                + (columns.size() > NAMED ? " and others" : "")
                + " are not used; if one is the "
                + role.label()
                + ", give --columns "
                + label
                + "=NUMBER");
    if (role == Role.LAT) {
      tally.losePosition(
          named
              + " is not understood; name the coordinates with --columns lat=TITLE,lon=TITLE, or give lat= if there are none");
    }
  }
}
