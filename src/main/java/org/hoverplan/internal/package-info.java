/** Small pieces that several layers share. Not offered. */
@NullMarked
package org.hoverplan.internal;

import org.jspecify.annotations.NullMarked;
