/** Speed and memory, each as a ratio or against a budget from one run. */
@NullMarked
package org.emap.benchmarks;

import org.jspecify.annotations.NullMarked;
