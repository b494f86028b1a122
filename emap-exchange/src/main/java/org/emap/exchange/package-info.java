/**
 * The plain lanes that every reader gives, and what the writers share. Each format has a package of
 * its own below this one.
 */
@NullMarked
package org.emap.exchange;

import org.jspecify.annotations.NullMarked;
