/** Travel in a medium that is frozen at one point. */
@NullMarked
package io.isochron.engine.internal.uniform;

import org.jspecify.annotations.NullMarked;
