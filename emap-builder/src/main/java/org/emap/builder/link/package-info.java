/** Finds which lanes run side by side, and from that side links, lane numbers and widths. */
@NullMarked
package org.emap.builder.link;

import org.jspecify.annotations.NullMarked;
