/** Grids, fields, problems and solutions, and what all plug-ins have in common. */
@NullMarked
package io.isochron.api;

import org.jspecify.annotations.NullMarked;
