/** The entry point for Java programs. */
@NullMarked
package io.isochron.engine;

import org.jspecify.annotations.NullMarked;
