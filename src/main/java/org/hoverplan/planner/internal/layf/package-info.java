/** El Hammouti, Benjillali, Shihada and Alouini, "Learn-As-You-Fly", and its short version. */
@NullMarked
package org.hoverplan.planner.internal.layf;

import org.jspecify.annotations.NullMarked;
