/**
 * Esrafilian and Gesbert, "Simultaneous User Association and Placement in Multi-UAV Enabled
 * Wireless Networks".
 */
@NullMarked
package org.hoverplan.planner.internal.relays;

import org.jspecify.annotations.NullMarked;
