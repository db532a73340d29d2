/** Reports that a Java program can write. */
@NullMarked
package org.hoverplan.report;

import org.jspecify.annotations.NullMarked;
