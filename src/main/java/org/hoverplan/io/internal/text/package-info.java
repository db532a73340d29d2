/**
 * Reads text in the encodings that people and spreadsheets save, and helps to parse JSON, XML and
 * KML.
 */
@NullMarked
package org.hoverplan.io.internal.text;

import org.jspecify.annotations.NullMarked;
