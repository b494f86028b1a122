/** What the readers of other people's lane maps share: the way from their lanes to ours. */
@NullMarked
package org.emap.exchange.foreign;

import org.jspecify.annotations.NullMarked;
