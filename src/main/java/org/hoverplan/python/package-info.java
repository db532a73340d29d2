/**
 * The Java side of the Python package: it passes arrays in and out, and runs work that Ctrl-C can
 * stop. Not offered.
 */
@NullMarked
package org.hoverplan.python;

import org.jspecify.annotations.NullMarked;
