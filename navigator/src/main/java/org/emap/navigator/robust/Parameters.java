package org.emap.navigator.robust;

import org.emap.format.Segment;

/**
 * The values of the model that {@code docs/navigation-model.md} sets out. Each says where it comes
 * from:
 *
 * <ul>
 *   <li><i>Typical</i>: the usual size for cars, their sensors and their drivers.
 *   <li><i>Measured</i>: read off the errors of the five real drives of {@code docs/figures.md}.
 *   <li><i>Fitted</i>: chosen by the results on those drives, all together, and on simulated ones.
 *   <li><i>Judged</i>: a round guess at something that those drives do not pin down.
 * </ul>
 */
final class Parameters {
  // Dead reckoning

  /** Heading walk of a MEMS gyro on real roads, rad/√s. Fitted. */
  static final double GYRO_WALK = 0.0013;

  /** 1σ of a gyro's scale error, as a share of the turn. Typical. */
  static final double GYRO_SCALE = 0.01;

  /** 1σ of an uncalibrated gyro's bias, rad/s. Typical. */
  static final double GYRO_BIAS_SPREAD = 0.008;

  /** Its walk with temperature, rad/s/√s. Typical. */
  static final double GYRO_BIAS_WALK = 3e-5;

  /** 1σ of an odometer's scale error. Measured: 0.9 to 1.5 %. */
  static final double SCALE_SPREAD = 0.02;

  /** Its walk with load and temperature, 1/√s. Typical. */
  static final double SCALE_WALK = 0.0001;

  /** 1σ of the antenna's place along the vehicle, which few users measure, m. Typical. */
  static final double LEVER_SPREAD = 0.7;

  /** Slip along the path, m² a metre. Fitted. */
  static final double SLIP_ALONG = 0.0014;

  /** The same for each radian, as the wheels that are read may be steered ones, m². Fitted. */
  static final double SLIP_TURN = 0.3;

  /** Slip across the path, m² a metre. Typical. */
  static final double SLIP_ACROSS = 2e-4;

  /**
   * Distance walk of a slow speed sensor for each second of its interval, m/√s. Measured on OBD-II.
   */
  static final double SLOW_SPEED_NOISE = 0.3;

  /** 1σ of the acceleration that a slow speed sensor has not shown yet, m/s². Typical. */
  static final double UNSEEN_ACCELERATION = 0.25;

  /** 1σ of the present speed by a working sensor, m/s. Typical. */
  static final double SPEED_NOISE = 0.3;

  /** Walk of an unmeasured speed, (m/s)² a second: ordinary braking is 1.5σ. Typical. */
  static final double SPEED_WALK = 2;

  /** Mean of a speed of which nothing is known, m/s. Typical. */
  static final double USUAL_SPEED = 8;

  /** Its 1σ, m/s. Typical. */
  static final double ANY_SPEED = 12;

  /** 1σ of an unmeasured turn, as m/s² sideways. Typical. */
  static final double CORNERING = 2;

  /** The same at low speed, as metres of radius. Typical. */
  static final double TIGHT_RADIUS = 8;

  // Wheels

  /** Speed that a sensor may read at rest, m/s. Typical. */
  static final double RESTING = 0.02;

  /** Seconds of reading zero after which even a coarse odometer means standstill. Typical. */
  static final double SETTLED = 1;

  /** Speed below which a vehicle may change gear, m/s. Typical. */
  static final double CRAWL = 0.6;

  /** Probability of reversing on moving off. Judged. */
  static final double INTO_REVERSE = 0.03;

  /** The same for a vehicle that was reversing. Judged. */
  static final double STAYS_IN_REVERSE = 0.5;

  /** Mean length of a stretch in reverse, m. Judged. */
  static final double REVERSE_METRES = 20;

  /** Speed at which a stretch in reverse lasts a second on average, m/s. Judged. */
  static final double REVERSE_SPEED = 4;

  /** Faults of the speed a second. Judged. */
  static final double FAULT_RATE = 5e-4;

  /** Their mean length, s. Judged. */
  static final double FAULT_TIME = 4;

  /** Range of a faulty reading, m/s. Judged. */
  static final double ANY_READING = 10;

  /** The highest speed that a sensor reads as zero, m/s. Typical: ABS sensors have 0.7. */
  static final double WIDEST_DEAD_BAND = 1;

  /** How often in a second a standing vehicle begins to creep. Judged. */
  static final double CREEP_RATE = 0.01;

  /** Mean length of creeping, s. Judged. */
  static final double CREEP_TIME = 20;

  /** Walk of the creeping speed, (m/s)² a second. Judged. */
  static final double CREEP_WALK = 0.002;

  /** How often in a second a receiver's own speed turns out to have misled. Judged. */
  static final double JOLT_RATE = 0.003;

  // The receiver's error: its size

  /** σ of the slow error under open sky over the claimed σ, which includes the scatter. Fitted. */
  static final double CLAIM_FACTOR = 0.8;

  /** That σ at least, m, since smoothing receivers claim a third of their error. Fitted. */
  static final double OPEN_METRES = 1.25;

  /** How many times its claim that floor may be, which keeps it off RTK. Measured. */
  static final double OPEN_FACTOR = 3;

  /** σ that reflections add between ordinary buildings, m. Fitted; Berlin has 4.7. */
  static final double POOR_METRES = 4.4;

  /** How many times the claim that may be. Judged. */
  static final double POOR_FACTOR = 25;

  /** σ that they add among towers, m. Measured in Frankfurt. */
  static final double CANYON_METRES = 20;

  /** Probability of poor reception at a start. Fitted. */
  static final double POOR_SHARE = 0.15;

  /** The same for a canyon. Fitted. */
  static final double CANYON_SHARE = 0.03;

  /** Claimed σ above which both fall, as the receiver then owns up to its error, m. Fitted. */
  static final double MODEST_CLAIM = 1.5;

  /** Claimed σ below which a fix must come from resolved carrier phases, m. Typical. */
  static final double CARRIER_PHASE = 0.1;

  /** How much less often such a fix is far off: bad reflections prevent resolving them. Judged. */
  static final double FALSE_FIX = 0.01;

  /** Share of the variance under open sky that is bias and not drift. Fitted. */
  static final double BIAS_SHARE = 0.6;

  /** Seconds in which the best claim of late is forgotten. Fitted. */
  static final double CLAIM_MEMORY = 180;

  /**
   * Changes a second into a worse reception, for each unit of its probability at a start. Fitted.
   */
  static final double WORSENING_RATE = 0.003;

  /** Changes a second into the next better one while the error is zero. Fitted. */
  static final double IMPROVING_RATE = 0.8;

  /** Leaps of the bias a second, into the same reception or a better one. Judged. */
  static final double LEAP_RATE = 0.02;

  /** Probability that a fix is an outlier. Typical. */
  static final double OUTLIER = 0.01;

  /** Scale of an outlier's Cauchy distribution, m. Typical. */
  static final double OUTLIER_METRES = 4;

  // The receiver's error: its pace

  /** Correlation time of the drift, s. Fitted. */
  static final double DRIFT_TIME = 20;

  /** Seconds in which the calmest error changes by the claimed σ. Fitted. */
  static final double CALM_TIME = 65;

  /** The same at the first fix, before anything is learnt. Fitted. */
  static final double FIRST_TIME = 35;

  /** The same for an error that the map shows, since a large one never stays. Fitted. */
  static final double FADE_TIME = 100;

  /** The highest pace, m²/s. Measured in Frankfurt. Above it a wrong heading passes for a slide. */
  static final double MOST_PACE = 3;

  /** Probability that the drift moves further between two fixes than its pace says. Measured. */
  static final double LURCH = 0.1;

  /** Its variance then, over the usual one. Measured. */
  static final double LURCH_FACTOR = 10;

  /** σ of the scatter over the claimed σ, at least. Judged. */
  static final double LEAST_SCATTER = 0.2;

  /** Share by which a fix moves the scatter. Judged. */
  static final double SCATTER_LEARNING = 0.05;

  /** Seconds over which strays are averaged to show the pace. Judged. */
  static final double SLIDE_TIME = 4;

  /** The pace over what they show, since real slides last longer than that. Fitted. */
  static final double SLIDE_GAIN = 2.1;

  /** Seconds over which the pace is averaged. Fitted. */
  static final double CALMING_TIME = 22;

  /** The same when a slide sets in. Judged. */
  static final double ROUGHENING_TIME = 2;

  /** How many times the expected variance a slide must show to have set in. Judged. */
  static final double ATTACK = 6;

  /** Variance of a stray that is always thought possible, m². Judged. */
  static final double PROBE = 0.03;

  /**
   * How many fixes an error of dead reckoning lasts for, which makes it look like a slide. Judged.
   */
  static final double DISTRUST = 4;

  /** Seconds in which an error typically changes by its own size. Measured. */
  static final double RENEWAL_TIME = 60;

  /** 1σ of the logarithm of that time, towards shorter ones. Fitted. */
  static final double ROUGH_SPREAD = 0.8;

  /** How much longer, as a logarithm, the time is often. Fitted. */
  static final double CALM_FREE = 3;

  /** 1σ of the logarithm beyond that. Fitted. */
  static final double CALM_SPREAD = 0.8;

  /** Speed that is usual in streets with reflections, m/s: the limit of 50 km/h. Typical. */
  static final double TOWN_SPEED = 14;

  /** 1σ of the speeds above it there, m/s. Judged. */
  static final double TOWN_SPREAD = 5;

  /** Seconds after which the pace is new evidence about the reception. Judged. */
  static final double PACE_TIME = 30;

  /** Powers of e that such evidence is worth at most, so that it takes a minute to win. Judged. */
  static final double MOST_COST = 6;

  // The map in detail

  /**
   * Metres between comparisons with the map: a wiggle's length, over which a shift stands out.
   * Fitted.
   */
  static final double STRIDE = 18;

  /** Radians of turn after which one is made sooner. Judged. */
  static final double STRIDE_TURN = 0.2;

  /** 1σ of a centred driver's offset, m. Typical. */
  static final double CENTRED_SPREAD = 0.2;

  /** Its walk, m² a metre. Typical. */
  static final double CENTRED_WANDER = 0.001;

  /** Its walk in bends, m² a radian. Fitted. */
  static final double CENTRED_CUT = 0.08;

  /** Mean length of centred driving, m. Judged. */
  static final double CENTRED_METRES = 1000;

  /** 1σ of a loose driver's offset, m. Typical. */
  static final double LOOSE_SPREAD = 0.7;

  /** Its walk, m² a metre. Typical. */
  static final double LOOSE_WANDER = 0.005;

  /** Its walk in bends, m² a radian. Typical. */
  static final double LOOSE_CUT = 0.5;

  /** Mean length of loose driving, m. Judged. */
  static final double LOOSE_METRES = 400;

  /** 1σ of the side to which a driver keeps of the surveyor's line, m. Fitted. */
  static final double HABIT_SPREAD = 0.45;

  /** Metres for which that lasts. Judged. */
  static final double HABIT_METRES = 1000;

  /** 1σ of one surveyor's wander, m. Typical. */
  static final double SURVEY_SPREAD = 0.2;

  /** Its walk, m² a metre. Typical. */
  static final double SURVEY_WANDER = 0.003;

  /** How many σ of that walk two lanes' lines may differ by without favouring one. Fitted. */
  static final double WIGGLE_SIGMAS = 1.5;

  /** Radians of turn of the line that are as likely the surveyor's as the road's. Typical. */
  static final double WIGGLE_ANGLE = 0.05;

  /** 1σ of a fitted curve about its points, m. The builder's default tolerance. */
  static final double ROUGHNESS = 0.05;

  /** Radians of zigzag of the line from which the survey may have jumped. Fitted. */
  static final double JOG_ANGLE = 0.15;

  /** Probability that it has. Fitted. */
  static final double JOG = 0.1;

  /** 1σ of the jump over the zigzag's angle times its length. Fitted. */
  static final double JOG_SIZE = 0.8;

  /** That σ at most, m. Measured in Kingston. */
  static final double JOG_METRES = 3;

  /** Share of the jump that the fixes make too, on average. Fitted. */
  static final double JOG_FOLLOWED = 0.2;

  /** Metres between lane changes of the driver or the surveyor. Fitted. */
  static final double SHIFT_EVERY = 180;

  /** Speed sideways in a lane change, m/s: 3.5 m in four to five seconds. Typical. */
  static final double SHIFT_SPEED = 0.8;

  /** The least slope of a lane change against the lane. Typical. */
  static final double LEAST_SHIFT_SLOPE = 0.03;

  /** The steepest, at low speed. Typical. */
  static final double MOST_SHIFT_SLOPE = 0.08;

  /** 1σ of the slope, as a share of it. Judged. */
  static final double SHIFT_SPREAD = 0.6;

  /** Scale² of a path's wander off the map, m² a metre. Fitted. */
  static final double FREE_WANDER = 0.007;

  /** Scale of its curvature, 1/m. Judged. */
  static final double FREE_CURVATURE = 0.01;

  /** Metres sideways that this curvature amounts to at most. Judged. */
  static final double FREE_SWERVE = 0.5;

  // The map in extent

  /** Metres between a mapped lane and an unmapped one. Typical. */
  static final double LANE_WIDTH = Segment.DEFAULT_WIDTH;

  /** 1σ of that, m. Typical. */
  static final double UNMAPPED_SPREAD = 0.4;

  /** Weight of entering an unmapped lane, against 1 for a mapped one. Fitted. */
  static final double UNMAPPED_LANE = 0.1;

  /** Metres from a centreline beyond which it guides nobody: two and a half lanes. Judged. */
  static final double REACH = 9;

  /** The same for the angle against it, rad. Judged. */
  static final double ASKEW = 1;

  /** Metres past the end of a lane at which it is given up. Judged. */
  static final double OVERRUN = 2;

  /** Metres in a lane before the vehicle leaves the map. Fitted. */
  static final double LEAVE_EVERY = 5000;

  /** Metres off the map along a lane before the vehicle is in it. Fitted. */
  static final double JOIN_EVERY = 50;

  /** 1σ of its heading against that lane then, rad. Typical. */
  static final double ENTRY_ANGLE = 0.1;

  /** Weight of starting off the map, against 1 for each lane through the fix. Judged. */
  static final double OFF_MAP_START = 0.005;

  // Heights

  /** A receiver's vertical error over its horizontal one. Typical. */
  static final double VERTICAL_FACTOR = 2;

  /** 1σ of a lane's height in the map, m. Judged. */
  static final double HEIGHT_NOISE = 0.7;

  /** 1σ of the antenna's height above the survey's antenna, m. Typical. */
  static final double ANTENNA_HEIGHT = 1;

  /** Probability that the receiver's heights and the map's have different datums. Judged. */
  static final double OTHER_DATUM = 0.2;

  /** Scale of that difference, m. Typical of the geoid's height. */
  static final double DATUM_METRES = 40;

  // Clocks

  /** Probability that the fixes are stamped wrongly. Judged: one of the five drives is. */
  static final double FIX_OFF = 0.1;

  /** The same for the speed. Judged likewise. */
  static final double SPEED_OFF = 0.15;

  /** 1σ of the error of a wrong stamp, s. Typical. */
  static final double DELAY_SPREAD = 0.25;

  /** 1σ of that of a fix that is on time, s. Judged. */
  static final double FIX_ON_TIME = 0.01;

  /** The same for the speed against the fixes, s. Measured. */
  static final double ON_TIME = 0.025;

  /** The same for the gyro, which side slip makes seem late, s. Measured. */
  static final double GYRO_ON_TIME = 0.07;

  /** 1σ of the wide prior under which the filter learns the lags, s. It covers the above. */
  static final double LAG_SPREAD = 0.4;

  /** Seconds of lag from which the user is told. Judged. */
  static final double NOTABLE_LAG = 0.1;

  // Being lost

  /** How often in a second the vehicle is elsewhere for no reason that the sensors saw. Judged. */
  static final double LOST_RATE = 2e-5;

  /** Scale of the Cauchy distribution of how far, m. Judged. */
  static final double LOST_METRES = 50;

  /** How often in a second the filter has gone wrong although the fixes fit. Judged. */
  static final double DOUBT_RATE = 2e-5;

  /** The same off the map, where nothing checks it. Fitted. */
  static final double UNCHECKED_RATE = 0.001;

  // Decisions

  /** The σ beyond which a value is not ordinary noise. */
  static final double OUTLYING = 3;

  /** Probability from which a finding is reported. */
  static final double SURE = 0.95;

  private Parameters() {}
}
