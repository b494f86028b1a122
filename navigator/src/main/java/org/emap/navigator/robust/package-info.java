/**
 * The robust filter: a mixture of Kalman filters over lanes and over the ways in which each sensor
 * and the map can be wrong. {@code docs/navigation-model.md} has its equations. Start reading at
 * {@link org.emap.navigator.robust.RobustFilter}.
 */
@NullMarked
package org.emap.navigator.robust;

import org.jspecify.annotations.NullMarked;
