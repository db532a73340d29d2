/** Romero, Viet and Shrestha, "Aerial Base Station Placement via Propagation Radio Maps". */
@NullMarked
package org.hoverplan.planner.internal.gspa;

import org.jspecify.annotations.NullMarked;
