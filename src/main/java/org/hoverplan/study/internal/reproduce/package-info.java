/** Each paper's result figures and tables, made again from our runs. */
@NullMarked
package org.hoverplan.study.internal.reproduce;

import org.jspecify.annotations.NullMarked;
