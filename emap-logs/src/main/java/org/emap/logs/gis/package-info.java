/** Lines and points from a GIS: GeoJSON and GeoPackage. */
@NullMarked
package org.emap.logs.gis;

import org.jspecify.annotations.NullMarked;
