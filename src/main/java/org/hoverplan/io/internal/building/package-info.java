/**
 * Decides from a feature's attributes whether it is a building or a part of one, and how tall it
 * is. The rules of earlier releases stay here for the plans that were saved under them.
 */
@NullMarked
package org.hoverplan.io.internal.building;

import org.jspecify.annotations.NullMarked;
