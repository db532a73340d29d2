/** The solids that block links: how they are made from a city, indexed and rasterised. */
@NullMarked
package org.hoverplan.sight.internal.solid;

import org.jspecify.annotations.NullMarked;
