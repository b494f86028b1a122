/**
 * The report page. The classes here write its data as JSON; the scripts and styles that show it are
 * the resources of this package, where {@code types.js} describes that data.
 */
@NullMarked
package org.emap.cli.report;

import org.jspecify.annotations.NullMarked;
