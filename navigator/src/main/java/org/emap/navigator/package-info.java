/**
 * Lane-level positioning with integrity. A {@link org.emap.navigator.Navigator} turns sensor
 * samples into {@link org.emap.navigator.Estimate}s; it opens no file, starts no thread and prints
 * nothing.
 */
@NullMarked
package org.emap.navigator;

import org.jspecify.annotations.NullMarked;
