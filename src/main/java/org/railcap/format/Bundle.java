package org.railcap.format;

import java.util.List;
import java.util.Optional;
import org.railcap.table.Table;

/** One file or folder that holds tables by name. A member is read only when it is asked for. */
public interface Bundle extends AutoCloseable {
  /** The members' names, without extensions. */
  List<String> names();

  /** The member whose name matches, whatever its case and separators. */
  Optional<Table> find(String name);

  @Override
  void close();
}
