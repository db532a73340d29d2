/** File handling that the readers and writers share. Not offered. */
@NullMarked
package org.hoverplan.io.internal;

import org.jspecify.annotations.NullMarked;
