/** A plan for other programs: missions to fly, and scenes to show. */
@NullMarked
package org.hoverplan.export;

import org.jspecify.annotations.NullMarked;
