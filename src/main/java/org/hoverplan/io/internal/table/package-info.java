/** Reads points, links and losses from tables, workbooks, GPX and vector files, and writes CSV. */
@NullMarked
package org.hoverplan.io.internal.table;

import org.jspecify.annotations.NullMarked;
