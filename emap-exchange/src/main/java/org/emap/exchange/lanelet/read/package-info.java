/** Reads the car lanes of Lanelet2 maps, Autoware's among them. */
@NullMarked
package org.emap.exchange.lanelet.read;

import org.jspecify.annotations.NullMarked;
