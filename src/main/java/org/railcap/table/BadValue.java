package org.railcap.table;

/** A value that cannot be read. Whoever knows its place turns it into a located fault. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Both parts are sentences without their full stops. */
  public BadValue(String problem, String remedy) {
    super(problem + ". " + remedy + ".", null, false, false);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
