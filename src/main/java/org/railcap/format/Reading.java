package org.railcap.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A step that reads a user's file, and so may fail through no fault of ours. */
interface Reading<T> {
  /** Reads what messages call {@code layer}. */
  T read(String layer) throws IOException;

  /** Reads, turning the ways in which a file can be unreadable into refusals. */
  default T orRefuse(DataFile file, String layer) {
    try {
      return read(layer);
    } catch (NoSuchFileException e) {
      throw file.refusal("there is no such file. Check its path.");
    } catch (AccessDeniedException e) {
      throw file.refusal("the file may not be read. Check its rights.");
    } catch (IOException
        | UncheckedIOException
        | BufferUnderflowException
        | IllegalArgumentException e) {
      throw file.damaged();
    }
  }
}
