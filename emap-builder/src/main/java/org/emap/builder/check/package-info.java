/** Small named validators that tell an engineer where a map is wrong or thin. */
@NullMarked
package org.emap.builder.check;

import org.jspecify.annotations.NullMarked;
