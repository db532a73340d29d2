/** Scenario and plan files. Not offered. */
@NullMarked
package org.hoverplan.io.internal.plan;

import org.jspecify.annotations.NullMarked;
