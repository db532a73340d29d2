/** The features of a vector file in any format, for whatever role the file plays. */
@NullMarked
package org.hoverplan.io.internal.feature;

import org.jspecify.annotations.NullMarked;
