/** The functions that scripts call, and the objects they return. */
@NullMarked
package io.isochron.scripts.internal.globals;

import org.jspecify.annotations.NullMarked;
