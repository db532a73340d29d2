/** The pieces that planners share, and a subpackage for each family of them. Not offered. */
@NullMarked
package org.hoverplan.planner.internal;

import org.jspecify.annotations.NullMarked;
