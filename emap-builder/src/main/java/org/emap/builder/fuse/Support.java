package org.emap.builder.fuse;

/**
 * What a place on a lane, or on a single pass, rests on.
 *
 * @param passes the number of passes there
 * @param spread how far they lie to its side, 1σ in metres
 * @param error the positioning error of a typical one, 1σ in metres; 0 for a survey
 * @param levelled whether any of them has heights good enough to tell levels apart
 * @param exchange whether passes change between this line and another here
 */
record Support(float passes, float spread, float error, boolean levelled, boolean exchange) {}
