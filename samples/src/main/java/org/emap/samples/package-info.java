/** A seeded simulator: sample roads, and surveys and sensor logs with truth on any map. */
@NullMarked
package org.emap.samples;

import org.jspecify.annotations.NullMarked;
