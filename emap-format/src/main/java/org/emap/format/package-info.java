/** The lane map, its geometry and files, and the plain values that pass between modules. */
@NullMarked
package org.emap.format;

import org.jspecify.annotations.NullMarked;
