/** The built-in path-loss models other than {@code rays}, and their keys. Not offered. */
@NullMarked
package org.hoverplan.radio.internal;

import org.jspecify.annotations.NullMarked;
