/** Writes a map as an OGC GeoPackage, for GIS tools. */
@NullMarked
package org.emap.exchange.geopackage;

import org.jspecify.annotations.NullMarked;
