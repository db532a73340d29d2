/** Compares planners over many seeds and over sweeps of scenario keys. */
@NullMarked
package org.hoverplan.study;

import org.jspecify.annotations.NullMarked;
