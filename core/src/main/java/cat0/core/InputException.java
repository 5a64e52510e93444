package cat0.core;

/** Input that cannot be used. The message names the cause and the place, for a person to read. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user, and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
