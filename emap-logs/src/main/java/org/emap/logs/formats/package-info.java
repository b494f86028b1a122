/** The formats with a fixed grammar, and the choice among all formats. */
@NullMarked
package org.emap.logs.formats;

import org.jspecify.annotations.NullMarked;
