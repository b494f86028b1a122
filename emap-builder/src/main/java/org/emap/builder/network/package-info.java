/** The lane centrelines that pass from one stage of a build to the next. */
@NullMarked
package org.emap.builder.network;

import org.jspecify.annotations.NullMarked;
