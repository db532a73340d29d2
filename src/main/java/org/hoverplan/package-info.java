/**
 * What every package shares: a scenario and its keys, the errors for bad input and failed
 * providers, progress, and the loading of plug-ins.
 */
@NullMarked
package org.hoverplan;

import org.jspecify.annotations.NullMarked;
