/** The pages and rankings of comparisons and calibrations. Not offered. */
@NullMarked
package org.hoverplan.study.internal.report;

import org.jspecify.annotations.NullMarked;
