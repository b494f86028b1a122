/**
 * The map cut anew so that adjacent lanes begin and end together, as OpenDRIVE and Lanelet2 need.
 */
@NullMarked
package org.emap.exchange.lanes;

import org.jspecify.annotations.NullMarked;
