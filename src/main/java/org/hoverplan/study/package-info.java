/** Many runs at once: planners compared over seeds and sweeps. */
@NullMarked
package org.hoverplan.study;

import org.jspecify.annotations.NullMarked;
