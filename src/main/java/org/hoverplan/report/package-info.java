/** The report of a simulation, for a Java program to read or write. */
@NullMarked
package org.hoverplan.report;

import org.jspecify.annotations.NullMarked;
