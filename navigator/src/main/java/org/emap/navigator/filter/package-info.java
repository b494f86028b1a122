/** What passes between the navigator and its filters. All of it is in the map's plane. */
@NullMarked
package org.emap.navigator.filter;

import org.jspecify.annotations.NullMarked;
