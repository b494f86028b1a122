package org.emap.samples;

/**
 * A simulated GNSS receiver in its surroundings. Each gives a fix a second, whose error drifts; now
 * and then reflections push it metres aside for some seconds, which its claimed σ does not show.
 */
public enum Receiver {
  /** With satellite corrections, as in the paper: 0.35 m per axis. */
  SBAS(0.35, 4, 150),
  /** An ordinary one under open sky: 1 m per axis. */
  LOW_COST(1, 8, 120),
  /** An ordinary one between buildings: 2 m per axis. */
  URBAN(2, 20, 50);

  /** Metres, 1σ per axis. */
  final double drift;

  /** Metres; a reflection displaces the fix by between half of this and all of it. */
  final double multipath;

  /** Mean seconds between reflections. */
  final double multipathInterval;

  Receiver(double drift, double multipath, double multipathInterval) {
    this.drift = drift;
    this.multipath = multipath;
    this.multipathInterval = multipathInterval;
  }
}
