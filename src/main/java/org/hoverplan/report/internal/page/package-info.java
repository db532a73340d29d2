/** An HTML page that needs no other file, and the markup that goes into it. */
@NullMarked
package org.hoverplan.report.internal.page;

import org.jspecify.annotations.NullMarked;
