/** JUnit 5 tests that the author of a plug-in inherits: extend the contract of its kind, and return the plug-in. */
@NullMarked
package io.isochron.testkit;

import org.jspecify.annotations.NullMarked;
