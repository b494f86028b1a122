/** The tracks that navigate writes. Exported to the command line only. */
@NullMarked
package org.emap.logs.track;

import org.jspecify.annotations.NullMarked;
