/** What the Python package calls: arrays in and out, and work that Ctrl-C can stop. Not offered. */
@NullMarked
package org.hoverplan.python;

import org.jspecify.annotations.NullMarked;
