/** What the writers of outside formats share; each format has a package below this one. */
@NullMarked
package org.emap.builder.export;

import org.jspecify.annotations.NullMarked;
