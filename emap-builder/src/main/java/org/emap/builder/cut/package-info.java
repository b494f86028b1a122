/** Cuts lanes at cross sections: where the number of lanes changes, and where the user says. */
@NullMarked
package org.emap.builder.cut;

import org.jspecify.annotations.NullMarked;
