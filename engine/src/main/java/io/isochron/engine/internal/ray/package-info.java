/** Follows a characteristic back to where its front began. */
@NullMarked
package io.isochron.engine.internal.ray;

import org.jspecify.annotations.NullMarked;
