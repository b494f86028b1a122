/**
 * OpenDRIVE 1.7: one-way roads of adjacent lanes, and junctions of single-lane connecting roads.
 */
@NullMarked
package org.emap.exchange.opendrive;

import org.jspecify.annotations.NullMarked;
