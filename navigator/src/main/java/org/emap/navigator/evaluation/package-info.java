/**
 * What a track is scored against: the true path, the epochs, and the lane that was really driven.
 */
@NullMarked
package org.emap.navigator.evaluation;

import org.jspecify.annotations.NullMarked;
