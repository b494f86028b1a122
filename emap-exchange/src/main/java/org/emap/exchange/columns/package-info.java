/** A lane's properties as the columns of a GIS layer, which GeoJSON and GeoPackage share. */
@NullMarked
package org.emap.exchange.columns;

import org.jspecify.annotations.NullMarked;
