/** The LineCapacity process, and the readers and writers that the upgrade processes share. */
package org.railcap.process.line;
