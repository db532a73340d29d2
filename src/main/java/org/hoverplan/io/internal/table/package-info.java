/** Tables of users, drones and links in, and CSV out. */
@NullMarked
package org.hoverplan.io.internal.table;

import org.jspecify.annotations.NullMarked;
