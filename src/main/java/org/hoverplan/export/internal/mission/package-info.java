/** A plan in the formats of the tools that people fly and present with. */
@NullMarked
package org.hoverplan.export.internal.mission;

import org.jspecify.annotations.NullMarked;
