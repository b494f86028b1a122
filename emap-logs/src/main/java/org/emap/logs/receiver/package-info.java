/** The makers' own protocols of GNSS receivers: u-blox UBX and NovAtel. */
@NullMarked
package org.emap.logs.receiver;

import org.jspecify.annotations.NullMarked;
