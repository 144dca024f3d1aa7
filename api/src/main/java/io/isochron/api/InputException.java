package io.isochron.api;

import org.jspecify.annotations.Nullable;

/** Bad input. The message is short, names the cause, and is fit to show a user without a stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports bad input. */
    public InputException(String message) {
        super(message);
    }

    /** Reports bad input that surfaced as another exception. */
    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
