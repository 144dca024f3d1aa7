/** Vector API twins of the built-in schemes. Each loop is one flat method, or C2 would box its vectors. */
@NullMarked
package io.isochron.simd.internal;

import org.jspecify.annotations.NullMarked;
