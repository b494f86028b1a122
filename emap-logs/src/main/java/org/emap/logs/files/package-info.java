/** What kind of thing a path is. Exported to the command line only. */
@NullMarked
package org.emap.logs.files;

import org.jspecify.annotations.NullMarked;
