/** The plan that is being edited: its edits, undo, playback and planner runs. */
@NullMarked
package org.hoverplan.view.internal.plan;

import org.jspecify.annotations.NullMarked;
