/** Brings fused lanes into an existing map, keeping its ids, hand work and attributes. */
@NullMarked
package org.emap.builder.update;

import org.jspecify.annotations.NullMarked;
