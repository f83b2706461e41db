package org.railcap.traffic;

/** The sorts of train that Scott's formula tells apart. */
public enum Category {
  PASSENGER,
  FREIGHT,
  SERVICE
}
