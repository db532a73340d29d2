/**
 * Dohadwalla, Peer and Bohara, "Fair Multiple Subchannel Assignment and 3-D UAV-BS Placement in
 * UAV-Enabled Networks".
 */
@NullMarked
package org.hoverplan.planner.internal.fair;

import org.jspecify.annotations.NullMarked;
