/** Travel-time tables: one solve for each source, kept on disk as it finishes. */
@NullMarked
package io.isochron.engine.internal.table;

import org.jspecify.annotations.NullMarked;
