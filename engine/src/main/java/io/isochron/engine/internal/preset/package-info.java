/** The presets paper, draft and auto, each of which solves for one front. */
@NullMarked
package io.isochron.engine.internal.preset;

import org.jspecify.annotations.NullMarked;
