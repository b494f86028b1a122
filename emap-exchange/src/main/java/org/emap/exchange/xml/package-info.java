/** Streamed XML, in and out. */
@NullMarked
package org.emap.exchange.xml;

import org.jspecify.annotations.NullMarked;
