/** What a picture shows, before anything is drawn: marks, figures, colours and options. */
@NullMarked
package org.hoverplan.view.internal.content;

import org.jspecify.annotations.NullMarked;
