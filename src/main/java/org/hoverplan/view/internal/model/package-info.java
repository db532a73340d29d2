/** What the viewer shows and what people do to it, with no jMonkeyEngine in it. */
@NullMarked
package org.hoverplan.view.internal.model;

import org.jspecify.annotations.NullMarked;
