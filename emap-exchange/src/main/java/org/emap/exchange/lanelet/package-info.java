/** Lanelet2 as OSM XML, whose shared nodes and ways carry the map's links. */
@NullMarked
package org.emap.exchange.lanelet;

import org.jspecify.annotations.NullMarked;
