/**
 * Which lanes run side by side. Cutting and linking both ask. Adjacency is judged on strands, so
 * that it does not depend on where a lane happens to be cut.
 */
@NullMarked
package org.emap.builder.carriageway;

import org.jspecify.annotations.NullMarked;
