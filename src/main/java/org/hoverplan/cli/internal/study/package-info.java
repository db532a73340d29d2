/** The commands that make many runs: comparisons, reproduced papers and calibration. */
@NullMarked
package org.hoverplan.cli.internal.study;

import org.jspecify.annotations.NullMarked;
