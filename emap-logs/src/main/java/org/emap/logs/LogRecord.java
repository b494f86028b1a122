package org.emap.logs;

import org.emap.format.SensorSample;

/**
 * One record of a log, with everything that we take from it.
 *
 * @param sample whose time is NaN if the record has none
 * @param heading degrees clockwise from true north, or NaN. A reader gives 0 to 360; the
 *     constructor checks nothing.
 */
public record LogRecord(SensorSample sample, double heading) {}
