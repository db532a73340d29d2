/**
 * Writes a plan for other programs: missions with a briefing for the pilots, KML, glTF and scenes
 * for Sionna RT.
 */
@NullMarked
package org.hoverplan.export;

import org.jspecify.annotations.NullMarked;
