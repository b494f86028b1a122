/** Reads surveys, sensor logs and reference trajectories, whose format it recognises by content. */
@NullMarked
package org.emap.logs;

import org.jspecify.annotations.NullMarked;
