/**
 * Helpers that the modules of this project share. It is exported to them alone, and may change in
 * any release.
 */
@NullMarked
package org.emap.format.internal;

import org.jspecify.annotations.NullMarked;
