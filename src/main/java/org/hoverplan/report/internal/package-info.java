/** Colours, pictures and pages. */
@NullMarked
package org.hoverplan.report.internal;

import org.jspecify.annotations.NullMarked;
