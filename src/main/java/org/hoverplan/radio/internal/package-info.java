/** The built-in channel models and their settings. Not offered. */
@NullMarked
package org.hoverplan.radio.internal;

import org.jspecify.annotations.NullMarked;
