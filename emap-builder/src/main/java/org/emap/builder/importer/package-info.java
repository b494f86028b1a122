/** Makes a map of lane centrelines: an export that was edited, or anyone's. */
@NullMarked
package org.emap.builder.importer;

import org.jspecify.annotations.NullMarked;
