/** Reads the lines of a GeoJSON file as a GIS writes them. */
@NullMarked
package org.emap.exchange.geojson;

import org.jspecify.annotations.NullMarked;
