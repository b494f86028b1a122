/** One record of a log, and the checks that it passes whatever format it came in. */
@NullMarked
package org.emap.logs.row;

import org.jspecify.annotations.NullMarked;
