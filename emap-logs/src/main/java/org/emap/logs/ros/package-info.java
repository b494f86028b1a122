/** ROS bags: ROS 1, and ROS 2 as MCAP and as SQLite. */
@NullMarked
package org.emap.logs.ros;

import org.jspecify.annotations.NullMarked;
