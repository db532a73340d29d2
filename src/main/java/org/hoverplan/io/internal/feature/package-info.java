/**
 * Reads the features of a vector file in any format, whatever the file is for, such as users,
 * towers or zones.
 */
@NullMarked
package org.hoverplan.io.internal.feature;

import org.jspecify.annotations.NullMarked;
