/** NMEA 0183. */
@NullMarked
package org.emap.logs.nmea;

import org.jspecify.annotations.NullMarked;
