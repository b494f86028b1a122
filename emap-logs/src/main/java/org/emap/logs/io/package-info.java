/** Bytes, lines, cells and numbers: what every format is made of, and the limits on each. */
@NullMarked
package org.emap.logs.io;

import org.jspecify.annotations.NullMarked;
