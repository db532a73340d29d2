/**
 * Small pieces that several packages share, such as seeds, parallel loops, the formatting of
 * numbers and checks on memory. Not offered.
 */
@NullMarked
package org.hoverplan.internal;

import org.jspecify.annotations.NullMarked;
