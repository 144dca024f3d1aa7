package io.isochron.scripts.internal.globals;

import io.isochron.scripts.internal.host.Arguments;
import io.isochron.scripts.internal.host.Session;
import org.jspecify.annotations.Nullable;

/** A function that every script can call. List it in {@link Globals}, and describe it in isochron.d.ts. */
interface Global {
    /** Maps, lists and arrays of doubles in the result reach the script as plain objects and arrays. */
    @Nullable
    Object call(Session session, Arguments arguments);
}
