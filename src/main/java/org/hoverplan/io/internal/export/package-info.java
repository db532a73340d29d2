/** A plan in the formats of the tools that people fly and present with. */
@NullMarked
package org.hoverplan.io.internal.export;

import org.jspecify.annotations.NullMarked;
