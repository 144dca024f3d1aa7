/** Shared by Isochron's own modules. Nothing here is promised to stay. */
@NullMarked
package io.isochron.api.internal;

import org.jspecify.annotations.NullMarked;
