/** Turns raw drives into stretches of steady motion, and gives every other point its fate. */
@NullMarked
package org.emap.builder.clean;

import org.jspecify.annotations.NullMarked;
