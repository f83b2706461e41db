package org.railcap.server;

import org.railcap.fault.Refusal;

/** A request that is turned down before any job starts, with the code that OWS gives its fault. */
final class ServiceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  static final String NO_CODE = "NoApplicableCode";

  private final String code;
  private final String locator;

  ServiceException(String code, String locator, String detail) {
    super(Refusal.badInput(detail).getMessage());
    this.code = code;
    this.locator = locator;
  }

  static ServiceException invalid(String parameter, String detail) {
    return new ServiceException("InvalidParameterValue", parameter, detail);
  }

  static ServiceException missing(String parameter, String remedy) {
    return new ServiceException(
        "MissingParameterValue", parameter, "the request has no " + parameter + ". " + remedy);
  }

  String code() {
    return code;
  }

  /** The parameter at fault. */
  String locator() {
    return locator;
  }
}
