/** Studies on Apache Spark. Loaded only when Spark is on the class path. */
@NullMarked
package org.hoverplan.study.internal.spark;

import org.jspecify.annotations.NullMarked;
