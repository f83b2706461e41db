package org.railcap.wps;

/** How a file travels inside a WPS document. */
public enum Packing {
  /** UTF-8 text, as character data. */
  TEXT,
  /** An XML document, as elements. */
  MARKUP,
  /** Any bytes. */
  BASE64
}
