/** Reads the lines of a GeoJSON file as a GIS writes them. */
@NullMarked
package org.emap.builder.geojson;

import org.jspecify.annotations.NullMarked;
