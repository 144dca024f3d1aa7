/** Solves the shots of a table on Apache Spark. */
@NullMarked
package io.isochron.spark.internal;

import org.jspecify.annotations.NullMarked;
