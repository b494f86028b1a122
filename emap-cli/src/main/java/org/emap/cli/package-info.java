/** The commands of {@code emap}: wiring between the modules, and nothing else. */
@NullMarked
package org.emap.cli;

import org.jspecify.annotations.NullMarked;
