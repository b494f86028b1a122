/** Text tables with named columns: CSV, POSPac and Inertial Explorer. */
@NullMarked
package org.emap.logs.table;

import org.jspecify.annotations.NullMarked;
