/** Text as people and spreadsheets save it. */
@NullMarked
package org.hoverplan.io.internal.text;

import org.jspecify.annotations.NullMarked;
