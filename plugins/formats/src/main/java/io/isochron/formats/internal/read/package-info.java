/** What all readers share: from a stored array and a user's options to a field. */
@NullMarked
package io.isochron.formats.internal.read;

import org.jspecify.annotations.NullMarked;
