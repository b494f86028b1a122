package org.emap.logs.receiver;

import org.emap.logs.row.Odometer;
import org.jspecify.annotations.Nullable;

/**
 * Turns one wheel's ticks into a speed. The log says neither how long a tick is nor whether the
 * count runs on or starts anew with each message. Both readings are fitted to the distance that the
 * receiver shows, second by second, and one is used once it agrees.
 */
final class WheelTicks {
  /** Metres a second from which the receiver's speed is good to a few per cent. */
  private static final double FAST_ENOUGH = 2;

  private static final double LONGEST_INTERVAL = 2;
  private static final int ENOUGH_SECONDS = 5;

  /** The share of the squared distances that a fit may leave unexplained: 10 % of a distance. */
  private static final double MISFIT = 0.01;

  /** Metres: from the finest encoder to one pulse for each turn of a lorry's wheel. */
  private static final double SHORTEST_TICK = 5e-4;

  private static final double LONGEST_TICK = 4;

  private final Scale running = new Scale();
  private final Scale restarting = new Scale();
  private @Nullable Scale chosen;
  private double lastTime = Double.NaN;
  private int lastCount;
  private int modulus = 2;
  private double seconds;
  private double metres;
  private int fitted;

  /** Least squares of metres against ticks, through the origin. */
  private static final class Scale {
    private double ticks;
    private double tt;
    private double tm;
    private double mm;

    void fit(double metres) {
      tt += ticks * ticks;
      tm += ticks * metres;
      mm += metres * metres;
      ticks = 0;
    }

    double tick() {
      return tm / tt;
    }

    double misfit() {
      return tick() > SHORTEST_TICK && tick() < LONGEST_TICK ? 1 - tm * tm / (tt * mm) : 1;
    }
  }

  /** The mean speed since the last count, negative backwards; NaN while it is not known. */
  double speed(double time, int count, boolean backward, double groundSpeed) {
    double interval = time - lastTime;
    // A vehicle's counter wraps at a power of two, and some count down when reversing.
    modulus = Math.max(modulus, 2 * Integer.highestOneBit(Math.max(count, lastCount)));
    int step = Math.floorMod(count - lastCount, modulus);
    step = backward ? Math.min(step, modulus - step) : step;
    lastTime = time;
    lastCount = count;
    if (!(interval > 0 && interval < LONGEST_INTERVAL)) {
      return Double.NaN;
    }
    double speed =
        chosen == null ? Double.NaN : chosen.tick() * (chosen == running ? step : count) / interval;
    if (speed > Odometer.FASTEST) {
      return Double.NaN;
    }
    if (groundSpeed > FAST_ENOUGH) {
      running.ticks += step;
      restarting.ticks += count;
      learn(interval, groundSpeed);
    }
    return backward ? -speed : speed;
  }

  private void learn(double interval, double groundSpeed) {
    metres += groundSpeed * interval;
    seconds += interval;
    if (seconds >= 1) {
      running.fit(metres);
      restarting.fit(metres);
      seconds = 0;
      metres = 0;
      Scale better = running.misfit() <= restarting.misfit() ? running : restarting;
      chosen = ++fitted >= ENOUGH_SECONDS && better.misfit() < MISFIT ? better : null;
    }
  }
}
