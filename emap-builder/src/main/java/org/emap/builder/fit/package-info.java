/** Turns centrelines into chains of clothoids that stay within a tolerance of every vertex. */
@NullMarked
package org.emap.builder.fit;

import org.jspecify.annotations.NullMarked;
