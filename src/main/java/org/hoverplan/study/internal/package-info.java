/** Many runs: comparisons, sweeps and their statistics. Not offered. */
@NullMarked
package org.hoverplan.study.internal;

import org.jspecify.annotations.NullMarked;
