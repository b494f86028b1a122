package org.emap.logs.table;

import java.util.Locale;

/**
 * What a column can stand for, with the names it goes by: in lower case, without spaces or
 * punctuation. A doubtful name counts only where no column has a sure one.
 */
enum Role {
  TIME(
      Quantity.TIME,
      "time timestamp datetime utc utctime timeutc unixtime timeunix unix unixtimestamp"
          + " posixtime epochtime isotime",
      "t ts stamp epoch seconds sec secs elapsed elapsedtime secondselapsed timeofday second"),
  GPS_TIME(
      Quantity.TIME,
      "gpstime timegps gpst timegpst gpsseconds gpssec gpssow gpstow sow tow secondsofweek"
          + " timeofweek gpssecondsofweek gpstimeofweek weekseconds gpsweekseconds secofweek",
      "corrtime itow"),
  GPS_WEEK(Quantity.NONE, "gpsweek week weeknumber", "wn wk"),
  DATE(Quantity.TIME, "date utcdate dateutc gpsdate", ""),
  YEAR(Quantity.NONE, "year yyyy", "yr"),
  MONTH(Quantity.NONE, "month", "mon"),
  DAY(Quantity.NONE, "day doy dayofyear", ""),
  HOUR(Quantity.NONE, "hour", "hours hr hh"),
  MINUTE(Quantity.NONE, "minute", "minutes min"),
  /** The part of a second that stands beside the whole seconds. */
  SUBSECOND(Quantity.TIME, "subsecond", ""),
  LAT(Quantity.ANGLE, "lat latitude", ""),
  LON(Quantity.ANGLE, "lon longitude lng long", ""),
  NORTH_SOUTH(
      Quantity.NONE,
      "northsouth ns nsindicator latns lathem lathemisphere latitudehemisphere latdir latdirection latitudedir latitudedirection latref latituderef",
      "hemisphere"),
  EAST_WEST(
      Quantity.NONE,
      "eastwest ew ewindicator lonew lonhem lonhemisphere longitudehemisphere londir longdir londirection longitudedir longitudedirection lonref longituderef",
      ""),
  EASTING(Quantity.LENGTH, "easting utmeasting utmx utme utmeast", "x east e"),
  NORTHING(Quantity.LENGTH, "northing utmnorthing utmy utmn utmnorth", "y north n"),
  ECEF_X(Quantity.LENGTH, "ecefx xecef", ""),
  ECEF_Y(Quantity.LENGTH, "ecefy yecef", ""),
  ECEF_Z(Quantity.LENGTH, "ecefz zecef", ""),
  HEIGHT(
      Quantity.LENGTH,
      "height hell ellipsoidheight ellipsoidalheight heightellipsoidal ellheight ellhgt hae"
          + " altellips",
      "altitude alt elevation elev ele hgt h z hmsl altmsl altitudemsl orthoheight"
          + " orthometricheight"),
  HEADING(Quantity.ANGLE, "heading trueheading hdg azimuth", "course bearing cog track"),
  SIGMA(
      Quantity.LENGTH,
      "sigma sdhoriz horizontalsigma sigmahorizontal sigmah hsigma",
      "sd std stddev accuracy horizontalaccuracy hacc eph"),
  SIGMA_NORTH(
      Quantity.LENGTH,
      "sigmanorth sigman sdnorth northsd sdn stdn latsd sdlat latstd stdlat sigmalat latsigma"
          + " latitudestd latitudesd positionaccuracynorth positioncovariance4",
      ""),
  SIGMA_EAST(
      Quantity.LENGTH,
      "sigmaeast sigmae sdeast eastsd sde stde lonsd sdlon lonstd stdlon sigmalon lonsigma"
          + " longitudestd longitudesd positionaccuracyeast positioncovariance0",
      ""),
  QUALITY(Quantity.NONE, "quality fixquality ggaquality", "q"),
  /** Under its sure names, 0 is no fix. */
  STATUS(
      Quantity.NONE,
      "fix fixtype fixmode fixvalid valid validity isvalid hasfix fixok",
      "status fixstatus statusstatus navstatus solutionstatus"),
  SPEED(
      Quantity.SPEED,
      "speed vehiclespeed wheelspeed vehiclevelocity wheelvelocity",
      "velocity vel v spd groundspeed hzspeed sog speedhorizontal horizontalspeed speedoverground twistlinearx twisttwistlinearx"),
  VELOCITY_NORTH(Quantity.SPEED, "velocitynorth northvelocity vnorth velnorth veln vn", ""),
  VELOCITY_EAST(Quantity.SPEED, "velocityeast eastvelocity veast veleast vele ve", ""),
  ODOMETER(Quantity.LENGTH, "odometer odo", "odometry"),
  YAW_RATE(
      Quantity.TURN_RATE,
      "yawrate yawvelocity yawspeed angularratedown",
      "gyroz gyrz gz wz omegaz angularvelocityz angularratez zangularrate gyro turnrate twistangularz twisttwistangularz");

  private final Quantity quantity;
  private final String sureNames;
  private final String doubtfulNames;

  Role(Quantity quantity, String sureNames, String doubtfulNames) {
    this.quantity = quantity;
    this.sureNames = sureNames;
    this.doubtfulNames = doubtfulNames;
  }

  Quantity quantity() {
    return quantity;
  }

  /** Separated by spaces. */
  String sureNames() {
    return sureNames;
  }

  /** Separated by spaces. */
  String doubtfulNames() {
    return doubtfulNames;
  }

  /** Its name in our own tables and in {@code --columns}. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether doubt about this column is worth a warning only, since the work can do without it. */
  boolean isIncidental() {
    return switch (this) {
      case HEIGHT, HEADING, SIGMA, SIGMA_NORTH, SIGMA_EAST, QUALITY -> true;
      case VELOCITY_NORTH, VELOCITY_EAST -> true;
      default -> isAuxiliary();
    };
  }

  /** Whether it only completes other columns, so that its title alone does not mark a table. */
  boolean isAuxiliary() {
    return switch (this) {
      case YEAR, MONTH, DAY, HOUR, MINUTE, SUBSECOND, NORTH_SOUTH, EAST_WEST, STATUS -> true;
      default -> false;
    };
  }
}
