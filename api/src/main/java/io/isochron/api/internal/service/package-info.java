/** What Isochron's own modules ask of one another through ServiceLoader. */
@NullMarked
package io.isochron.api.internal.service;

import org.jspecify.annotations.NullMarked;
