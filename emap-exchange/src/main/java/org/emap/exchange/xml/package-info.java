/** XML as the formats here need it. */
@NullMarked
package org.emap.exchange.xml;

import org.jspecify.annotations.NullMarked;
