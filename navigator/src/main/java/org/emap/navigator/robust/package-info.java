/**
 * The robust filter: a Rao-Blackwellised particle filter. A particle samples only what is discrete
 * (lane, way of driving, state of the receiver, gear) and carries a Kalman filter for the rest.
 * {@link org.emap.navigator.robust.RobustFilter} shows the cycle.
 */
@NullMarked
package org.emap.navigator.robust;

import org.jspecify.annotations.NullMarked;
