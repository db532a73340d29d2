/** What an instance is built from, and the checks on it. Not offered. */
@NullMarked
package org.hoverplan.problem.internal;

import org.jspecify.annotations.NullMarked;
