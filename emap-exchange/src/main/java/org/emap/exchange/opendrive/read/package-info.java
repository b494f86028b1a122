/** Reads the car lanes of OpenDRIVE 1.4 to 1.8. */
@NullMarked
package org.emap.exchange.opendrive.read;

import org.jspecify.annotations.NullMarked;
