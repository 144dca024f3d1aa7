/** Reads tables of numbers as people and spreadsheets save them. */
@NullMarked
package io.isochron.formats.internal.read.text;

import org.jspecify.annotations.NullMarked;
