package org.emap.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;

/** Rewrites a PROJ string into one that proj4j reads as PROJ does, or refuses it. */
final class ProjString {
  /** Those that agree with PROJ. The others are for world maps, or right only on a sphere. */
  private static final Set<String> PROJECTIONS =
      Set.of(
          "longlat geocent etmerc utm merc omerc somerc lcc aea laea cea eqc cass stere sterea krovak nzmg aeqd"
              .split(" "));

  /** They say nothing about a horizontal position. */
  private static final Set<String> IGNORED =
      Set.of("type", "vunits", "vto_meter", "geoidgrids", "geoid_crs", "approx", "over");

  private final Map<String, String> parameters = new LinkedHashMap<>();

  private ProjString(String text) {
    for (String word : text.strip().replaceAll("\\s*=\\s*", "=").split("\\s+", -1)) {
      String[] sides = word.replaceFirst("^\\+", "").split("=", 2);
      parameters.putIfAbsent(sides[0], sides.length == 2 ? sides[1] : "");
    }
    parameters.keySet().removeAll(IGNORED);
  }

  /**
   * The same system for proj4j.
   *
   * @throws EmapException with the cause alone, if there is no such string
   */
  static String mend(String text) {
    ProjString string = new ProjString(text);
    string.mendProjection();
    string.mendEllipsoid();
    string.mendMercator();
    string.mendDefaults();
    return string.toString();
  }

  private void mendProjection() {
    String given = parameters.getOrDefault("proj", "");
    // proj4j's tmerc is the old series, which drifts away from the central meridian.
    String name =
        given.equals("tmerc") ? "etmerc" : given.matches("latlong?|lonlat") ? "longlat" : given;
    parameters.put("proj", name);
    if (!PROJECTIONS.contains(name)) {
      throw new EmapException("its projection '" + given + "' is not supported");
    }
    boolean shifted =
        (name.equals("omerc") && !parameters.containsKey("no_uoff"))
            || (name.equals("eqc") && !parameters.getOrDefault("lat_0", "0").matches("0(\\.0*)?"));
    boolean oneParallel = name.equals("lcc") && !parameters.containsKey("lat_2");
    if (shifted
        || (oneParallel && !Objects.equals(parameters.get("lat_0"), parameters.get("lat_1")))) {
      throw new EmapException("its projection '" + given + "' is not supported with this origin");
    }
    if (!parameters.getOrDefault("nadgrids", "@null").equals("@null")) {
      throw new EmapException("its datum needs a grid file, which is not supported");
    }
  }

  /** proj4j takes the flattening and its inverse each for the other. */
  private void mendEllipsoid() {
    if (Collections.disjoint(parameters.keySet(), Set.of("a", "R", "ellps", "datum"))) {
      parameters.put("ellps", "GRS80");
    }
    if (parameters.containsKey("R")) {
      parameters.put("a", Objects.requireNonNull(parameters.get("R")));
      parameters.put("b", Objects.requireNonNull(parameters.remove("R")));
    }
    if (parameters.containsKey("a")
        && Collections.disjoint(
            parameters.keySet(), Set.of("b", "es", "e", "f", "rf", "ellps", "datum"))) {
      parameters.put("f", "0");
    }
    if (parameters.containsKey("rf") || parameters.containsKey("f")) {
      double flattening = parameters.containsKey("f") ? take("f") : 1 / take("rf");
      double radius =
          parameters.containsKey("a") ? take("a") : system().getProjection().getEquatorRadius();
      parameters.remove("ellps");
      parameters.put("a", Double.toString(radius));
      parameters.put("b", Double.toString(radius * (1 - flattening)));
    }
  }

  /** proj4j ignores the parallel on which a Mercator is true to scale. */
  private void mendMercator() {
    if ("merc".equals(parameters.get("proj"))
        && Double.parseDouble(parameters.getOrDefault("lat_ts", "0")) != 0) {
      double parallel = Math.toRadians(take("lat_ts"));
      double e2 = system().getProjection().getEllipsoid().getEccentricitySquared();
      parameters.remove("k_0");
      parameters.put(
          "k",
          Double.toString(
              StrictMath.cos(parallel)
                  / Math.sqrt(1 - e2 * StrictMath.sin(parallel) * StrictMath.sin(parallel))));
    }
  }

  private void mendDefaults() {

    // Our x is the easting whatever the order of the axes.
    parameters.remove("axis", "neu");
    // On a sphere it is the old series that is exact, and the new one that fails.
    if (system().getProjection().getEllipsoid().getEccentricitySquared() == 0) {
      parameters.replace("proj", "etmerc", "tmerc");
    }
  }

  private CoordinateReferenceSystem system() {
    return new CRSFactory().createFromParameters("", toString());
  }

  private double take(String name) {
    return Double.parseDouble(Objects.requireNonNull(parameters.remove(name)));
  }

  @Override
  public String toString() {
    return parameters.entrySet().stream()
        .map(
            entry ->
                "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
        .collect(Collectors.joining(" "));
  }
}
