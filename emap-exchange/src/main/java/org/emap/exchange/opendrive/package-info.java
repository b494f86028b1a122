/** OpenDRIVE 1.7: roads of adjacent lanes in both directions, and the junctions between them. */
@NullMarked
package org.emap.exchange.opendrive;

import org.jspecify.annotations.NullMarked;
