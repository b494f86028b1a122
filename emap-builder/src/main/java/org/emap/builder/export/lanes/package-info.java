/** The map re-cut so that adjacent lanes begin and end together, as OpenDRIVE and Lanelet2 need. */
@NullMarked
package org.emap.builder.export.lanes;

import org.jspecify.annotations.NullMarked;
