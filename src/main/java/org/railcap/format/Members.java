package org.railcap.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.railcap.fault.Refusal;
import org.railcap.table.Names;
import org.railcap.table.Table;

/** A bundle of tables that are read on demand. It refuses to choose between two of one name. */
public final class Members implements Bundle {
  /**
   * One table.
   *
   * @param name what it is found by
   * @param label what tells it from another member of that name
   * @param reader is given the name by which messages call the table
   */
  public record Member(String name, String label, Reader reader) {}

  /** Reads a member. */
  public interface Reader {
    Table read(String layer);
  }

  private final String source;
  private final List<Member> members;
  private final Closeable resource;

  /** Takes over {@code resource}, which is closed with the bundle. */
  public Members(String source, List<Member> members, Closeable resource) {
    this.source = source;
    this.members = List.copyOf(members);
    this.resource = resource;
  }

  Members(String source, List<Member> members) {
    this(source, members, () -> {});
  }

  /** The members of a file that holds one table. */
  static Members single(DataFile file, Reading<Table> reading) {
    return new Members(file.name(), List.of(member(file, file.stem(), reading)));
  }

  /** A member whose failure to be read is blamed on {@code file}. */
  static Member member(DataFile file, String name, Reading<Table> reading) {
    return new Member(name, name, layer -> reading.orRefuse(file, layer));
  }

  /** These members, each changed as it is read. */
  Members map(UnaryOperator<Table> change) {
    List<Member> changed =
        members.stream()
            .map(m -> new Member(m.name, m.label, layer -> change.apply(m.reader.read(layer))))
            .toList();
    return new Members(source, changed, resource);
  }

  @Override
  public List<String> names() {
    return members.stream().map(Member::name).toList();
  }

  @Override
  public Optional<Table> find(String name) {
    return named(name).map(member -> member.reader.read(name));
  }

  /** The member of that name, or else the only one that is not likely to be a description. */
  Table pick(String layer) {
    if (members.size() == 1) {
      return members.get(0).reader.read(layer);
    }
    List<Member> likely =
        members.stream().filter(m -> !m.label.matches("(?i).*\\.(txt|xml)")).toList();
    return named(layer)
        .or(() -> likely.stream().findAny().filter(only -> likely.size() == 1))
        .orElseThrow(() -> lacking(layer))
        .reader
        .read(layer);
  }

  /** The member that the user named, where an exact spelling settles any doubt. */
  Table chosen(String name, String layer) {
    return members.stream()
        .filter(member -> member.label.equals(name))
        .findFirst()
        .or(() -> named(name))
        .orElseThrow(() -> lacking(name))
        .reader
        .read(layer);
  }

  private Optional<Member> named(String name) {
    String key = Names.looseKey(name);
    List<Member> found = members.stream().filter(m -> Names.looseKey(m.name).equals(key)).toList();
    if (found.size() > 1) {
      throw Refusal.badInput(
          "%s: both %s and %s could be the layer %s. Remove one, or give the layer directly."
              .formatted(source, found.get(0).label, found.get(1).label, name));
    }
    return found.stream().findFirst();
  }

  private Refusal lacking(String name) {
    if (members.isEmpty()) {
      return Refusal.badInput(
          source + ": there are no layers in it. Give one that has " + name + ".");
    }
    return Refusal.badInput(
        source
            + ": there is no layer "
            + name
            + " among "
            + String.join(", ", names().stream().limit(20).toList())
            + ". "
            + Names.suggestion(name, names())
            + "Rename one, or choose it on the command line as in network.gpkg:layer.");
  }

  @Override
  public void close() {
    try {
      resource.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
