/** What a problem gives to the search and the bound, and the tables that they share. */
@NullMarked
package org.hoverplan.planner.internal.search;

import org.jspecify.annotations.NullMarked;
