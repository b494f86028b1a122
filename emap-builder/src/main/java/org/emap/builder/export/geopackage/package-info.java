/** Writes a map as an OGC GeoPackage, for GIS tools. */
@NullMarked
package org.emap.builder.export.geopackage;

import org.jspecify.annotations.NullMarked;
