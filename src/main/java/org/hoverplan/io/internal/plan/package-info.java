/**
 * Writes plans and simulations, and reopens them with or without changes. It also lists the points
 * and lines that every picture and export of a plan draws.
 */
@NullMarked
package org.hoverplan.io.internal.plan;

import org.jspecify.annotations.NullMarked;
