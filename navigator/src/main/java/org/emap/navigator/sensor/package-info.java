/** Turns sensor streams of any rate, with holes and faults, into the motion that filters take. */
@NullMarked
package org.emap.navigator.sensor;

import org.jspecify.annotations.NullMarked;
