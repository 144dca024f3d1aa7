/** The command line. */
@NullMarked
package io.isochron.scripts.internal.cli;

import org.jspecify.annotations.NullMarked;
