/**
 * File handling that the readers and writers share: checksums, format versions, and output that
 * replaces earlier files together or not at all. Not offered.
 */
@NullMarked
package org.hoverplan.io.internal;

import org.jspecify.annotations.NullMarked;
