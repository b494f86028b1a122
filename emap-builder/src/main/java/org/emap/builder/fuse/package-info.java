/** Fuses all passes of each lane into one centreline, and finds where lanes fork and merge. */
@NullMarked
package org.emap.builder.fuse;

import org.jspecify.annotations.NullMarked;
