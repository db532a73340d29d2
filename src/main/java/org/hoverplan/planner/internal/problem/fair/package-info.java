/** The fair problem: the best worst user over subchannels and powers. */
@NullMarked
package org.hoverplan.planner.internal.problem.fair;

import org.jspecify.annotations.NullMarked;
