/**
 * The reports and rankings of comparisons, and the report that sets path-loss models against
 * measurements. Not offered.
 */
@NullMarked
package org.hoverplan.study.internal.report;

import org.jspecify.annotations.NullMarked;
