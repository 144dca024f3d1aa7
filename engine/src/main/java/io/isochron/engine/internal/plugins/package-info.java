/** Finds plug-ins by kind and name. */
@NullMarked
package io.isochron.engine.internal.plugins;

import org.jspecify.annotations.NullMarked;
