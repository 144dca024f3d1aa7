/** Guards on memory and files, shared by Isochron's own modules. */
@NullMarked
package io.isochron.api.internal.support;

import org.jspecify.annotations.NullMarked;
