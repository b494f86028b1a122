/**
 * The filter of Toledo-Moreo, Bétaille and Peyret (doi:10.1109/TITS.2009.2031625), Sections IV and
 * V, kept as the reference. docs/paper-filter.md lists where it departs from the text, and why.
 */
@NullMarked
package org.emap.navigator.paper;

import org.jspecify.annotations.NullMarked;
