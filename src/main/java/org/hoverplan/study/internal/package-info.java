/**
 * Runs a study: its runs and workers, the journal from which it resumes, and its statistics and
 * tables. Not offered.
 */
@NullMarked
package org.hoverplan.study.internal;

import org.jspecify.annotations.NullMarked;
