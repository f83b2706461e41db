package org.railcap.network;

/**
 * The blocks hold no such route. The message says why and how to mend it; callers add the place.
 */
public final class NoRoute extends Exception {
  private static final long serialVersionUID = 1L;

  NoRoute(String message) {
    super(message, null, false, false);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
