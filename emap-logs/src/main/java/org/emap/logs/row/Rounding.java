package org.emap.logs.row;

/**
 * Finds the grid that coordinates were rounded to. It looks at values, not at digits, so neither
 * padding with zeros nor conversion to another format hides it.
 */
public final class Rounding {
  private static final double METRES_A_DEGREE = 111_200;

  /** Decimals of a degree, a minute and a second, coarsest first, down to a millimetre. */
  private static final double[] DEGREE_GRIDS = {
    1e-3,
    1 / 3600.0,
    1e-2 / 60,
    1e-4,
    0.1 / 3600,
    1e-3 / 60,
    1e-5,
    1e-2 / 3600,
    1e-4 / 60,
    1e-6,
    1e-3 / 3600,
    1e-5 / 60,
    1e-7,
    1e-4 / 3600,
    1e-6 / 60,
    1e-8
  };

  private static final double[] METRE_GRIDS = {1, 0.1, 0.01, 0.001};

  /** Degrees by which writing 9 decimals moves a value off its grid. */
  private static final double DEGREE_SLACK = 6e-10;

  private static final double METRE_SLACK = 1e-6;

  /** Different positions from which lying on a grid is no longer chance. */
  private static final int ENOUGH = 5;

  private final Grids degrees = new Grids(DEGREE_GRIDS, DEGREE_SLACK);
  private final Grids metres = new Grids(METRE_GRIDS, METRE_SLACK);

  /** Notes a latitude and a longitude. */
  public void addDegrees(double lat, double lon) {
    degrees.add(lat, lon);
  }

  /** Notes coordinates as they stood in the file, before they became degrees. */
  public void addMetres(double x, double y) {
    metres.add(x, y);
  }

  /** The grid's step in metres; 0 if it is under a millimetre or there are too few points. */
  public double metres() {
    return Math.max(degrees.coarsest() * METRES_A_DEGREE, metres.coarsest());
  }

  private static final class Grids {
    private final double[] steps;
    private final double slack;

    /** A bit for each step that every value so far is a multiple of. */
    private int possible;

    private long positions;
    private double lastA;
    private double lastB;

    Grids(double[] steps, double slack) {
      this.steps = steps;
      this.slack = slack;
      possible = (1 << steps.length) - 1;
    }

    void add(double a, double b) {
      for (int rest = possible; rest != 0; rest &= rest - 1) {
        double step = steps[Integer.numberOfTrailingZeros(rest)];
        if (isOff(a, step) || isOff(b, step)) {
          possible &= ~Integer.lowestOneBit(rest);
        }
      }
      positions += a != lastA || b != lastB ? 1 : 0;
      lastA = a;
      lastB = b;
    }

    private boolean isOff(double value, double step) {
      return Math.abs(value - step * Math.rint(value / step)) > slack;
    }

    double coarsest() {
      boolean found = possible != 0 && positions >= ENOUGH;
      return found ? steps[Integer.numberOfTrailingZeros(possible)] : 0;
    }
  }
}
