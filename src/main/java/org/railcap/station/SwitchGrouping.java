package org.railcap.station;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.limits.Limit;

/**
 * Derives the switch groups of one station from its movements. Any two movements over a group have
 * a switch in common, so the group never serves two at once; every switch is in one group; and no
 * two groups could be joined. A crossover therefore counts in both ladders without uniting them.
 * Where a switch fits several groups it joins that of the busiest switch, whatever the row order.
 */
public final class SwitchGrouping {
  /** A switch with the movements over it and their minutes. */
  private record Switch(String name, BitSet users, double minutes) {}

  /** A growing group; {@code admitted} are the movements that conflict with all of its users. */
  private record Draft(List<String> switches, BitSet users, BitSet admitted) {
    boolean admits(Switch candidate) {
      return candidate.users().stream().allMatch(admitted::get);
    }
  }

  private final List<Movement> movements;
  private final Map<String, BitSet> users = new HashMap<>();
  private final List<BitSet> conflicts = new ArrayList<>();

  private SwitchGrouping(List<Movement> movements) {
    this.movements = movements;
    for (int i = 0; i < movements.size(); i++) {
      for (String name : movements.get(i).switches()) {
        users.computeIfAbsent(name, n -> new BitSet()).set(i);
      }
    }
    for (Movement movement : movements) {
      BitSet sharing = new BitSet();
      movement.switches().forEach(name -> sharing.or(users.get(name)));
      conflicts.add(sharing);
    }
  }

  /** The groups in the order of their first switches, each named by its switches. */
  public static List<SwitchGroup> derive(List<Movement> movements) {
    long switches = movements.stream().flatMap(m -> m.switches().stream()).distinct().count();
    long size = Math.max(movements.size(), switches);
    Limit.MODEL_SIZE.check(size * size, "pairs of movements or of switches in one station");
    return new SwitchGrouping(movements).groups();
  }

  private List<SwitchGroup> groups() {
    List<Draft> drafts = new ArrayList<>();
    for (Switch next : busiestFirst()) {
      Draft home = drafts.stream().filter(draft -> draft.admits(next)).findFirst().orElse(null);
      if (home == null) {
        home = new Draft(new ArrayList<>(), new BitSet(), new BitSet());
        home.admitted().set(0, movements.size());
        drafts.add(home);
      }
      home.switches().add(next.name());
      home.users().or(next.users());
      next.users().stream().mapToObj(conflicts::get).forEach(home.admitted()::and);
    }
    return drafts.stream()
        .map(this::finish)
        .sorted(Comparator.comparing(group -> group.switches().get(0), SwitchGroup.NAME_ORDER))
        .toList();
  }

  private List<Switch> busiestFirst() {
    List<Switch> all = new ArrayList<>();
    users.forEach(
        (name, over) -> all.add(new Switch(name, over, Occupation.minutes(occupations(over)))));
    all.sort(
        Comparator.comparingDouble(Switch::minutes)
            .reversed()
            .thenComparing(Switch::name, SwitchGroup.NAME_ORDER));
    return all;
  }

  private SwitchGroup finish(Draft draft) {
    List<String> switches = draft.switches().stream().sorted(SwitchGroup.NAME_ORDER).toList();
    return new SwitchGroup(String.join("|", switches), switches, occupations(draft.users()));
  }

  private List<Occupation> occupations(BitSet which) {
    return which.stream().mapToObj(i -> movements.get(i).occupation()).toList();
  }
}
