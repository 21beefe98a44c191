package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Device;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Population;
import org.sarcheck.device.Statement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.prose.Overlap;
import org.sarcheck.input.prose.OverlapGroups;
import org.sarcheck.input.quantity.Groups;
import org.sarcheck.input.quantity.NotationException;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.tables.Bands;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.problem.Problem;

/** A device whose rows are still being read. */
final class DeviceDraft {
  private static final int PROBLEMS_SHOWN = 20;

  private static final double SAME_SUM = 1.02;

  private record Radio(String name, boolean named, List<Channel> channels, List<String> sections) {}

  private final String id;
  private final Origin origin;
  private final Map<String, Radio> radios = new LinkedHashMap<>();
  private final Map<String, Assumption> assumptions = new LinkedHashMap<>();
  private final Map<String, Statement> unread = new LinkedHashMap<>();
  private final Set<Statement> claims = new LinkedHashSet<>();
  private final List<Problem> problems = new ArrayList<>();
  private @Nullable Radio latest;
  private int problemCount;
  private int rows;
  private boolean refused;
  private boolean extremityAbove;

  /** Whether its last row has been read. */
  boolean whole;

  /** The characters of its rows, which bound the memory that it holds. */
  long length;

  /** The detail that its id is, where the heading of its column says so. */
  @Nullable String idKey;

  DeviceDraft(String id, Origin origin) {
    this.id = id;
    this.origin = origin;
  }

  /** How many channels it holds in memory. */
  int rows() {
    return rows;
  }

  void add(String transmitter, boolean named, Channel channel, @Nullable String section) {
    if (refused) {
      return;
    }
    if (rows + channel.placements().size() > SizeLimit.CHANNELS.most()) {
      refuse(List.of(SizeLimit.CHANNELS.passedAt(channel.origin())));
      return;
    }
    rows += channel.placements().size();
    if (latest == null || !latest.name.equals(transmitter)) {
      latest =
          radios.computeIfAbsent(
              Groups.key(transmitter),
              key -> new Radio(transmitter, named, new ArrayList<>(), new ArrayList<>()));
    }
    latest.channels.add(channel);
    latest.sections.add(section == null ? "" : section);
  }

  /** No problems are given where the table's own have been reported. */
  void refuse(List<Problem> reasons) {
    refused = true;
    problemCount += reasons.size();
    reasons.stream().limit(PROBLEMS_SHOWN - problems.size()).forEach(problems::add);
  }

  void assume(String code, String message) {
    assumptions.putIfAbsent(code, new Assumption(code, message));
  }

  /** Takes a row's claim if it is one on the whole device. */
  boolean takesAsItsOwn(Statement claim) {
    if (claim.key().equals(ClaimKey.SUM_LIMIT)) {
      claim(new Statement(Statement.LIMIT, null, claim.text(), claim.origin()));
      return true;
    }
    boolean own = claim.key().equals(Statement.UNREAD) || ClaimKey.isSum(claim.key());
    if (own) {
      claim(Claims.at(claim, null));
    }
    return own;
  }

  void claim(Statement claim) {
    if (!claim.key().equals(Statement.UNREAD)) {
      claims.add(claim);
    } else if (unread.size() < PROBLEMS_SHOWN) {
      // One message is enough for a column.
      unread.putIfAbsent(claim.text().replaceFirst("(?s) was not checked in full.*", ""), claim);
    }
  }

  /**
   * A claimed sum is held against the highest group, so a lower one can be checked only where a
   * document lists its groups.
   */
  private List<Statement> ownClaims(boolean groupsListed) {
    ToDoubleFunction<Statement> size = sum -> Double.parseDouble(sum.text().replace("<", ""));
    List<Statement> kept = new ArrayList<>();
    for (Statement claim : List.copyOf(claims)) {
      boolean lower =
          !groupsListed
              && ClaimKey.isSum(claim.key())
              && claims.stream()
                  .anyMatch(
                      other ->
                          other.key().equals(claim.key())
                              && size.applyAsDouble(other) > size.applyAsDouble(claim) * SAME_SUM);
      if (lower) {
        claim(
            Claims.unread(
                claim.origin(), claim.text(), "there is a higher sum, and only that is checked"));
      } else {
        kept.add(claim);
      }
    }
    kept.addAll(unread.values());
    return kept;
  }

  void sawExposure(Exposure exposure) {
    extremityAbove = exposure == Exposure.EXTREMITY;
  }

  void sawBlankExposure() {
    if (extremityAbove) {
      assume(
          "exposure-assumed",
          "Rows with a blank exposure were taken as head-body, not as the extremity above them."
              + " Fill them in if they are extremities.");
    }
  }

  /** Hands over the device, or why there is none. */
  void finish(Supplied supplied, Account account, SheetSink sink) {
    List<String> simultaneous = supplied.simultaneous();
    List<List<String>> groups = refused || simultaneous.isEmpty() ? null : groups(simultaneous);
    List<Transmitter> transmitters = refused ? List.of() : transmitters();
    account.claims().forEach(this::claim);
    if (!refused && simultaneous.isEmpty() && !account.overlaps.isEmpty()) {
      groups = statedGroups(new OverlapGroups(account.overlaps, transmitters));
    }
    if (refused) {
      problems.forEach(sink::refused);
      if (problemCount > problems.size()) {
        String more =
            Spelling.quoted(id)
                + " has "
                + (problemCount - problems.size())
                + " more problems. Mend these first.";
        sink.refused(new Problem(origin.source(), 0, more));
      }
      return;
    }
    sink.device(
        new Device(
            id,
            origin,
            List.of(),
            Objects.requireNonNullElse(supplied.population(), Population.GENERAL),
            PositionRows.gather(transmitters),
            groups,
            ownClaims(groups != null && groups.size() > 1 && origin.inDocument() != null),
            List.of(),
            Stream.concat(account.warnings().stream(), assumptions.values().stream()).toList(),
            List.of(),
            details(account),
            account.lines));
  }

  private Map<String, String> details(Account account) {
    Map<String, String> details = new HashMap<>(account.details);
    if (idKey != null) {
      details.putIfAbsent(idKey, id);
    }
    return details;
  }

  private List<Transmitter> transmitters() {
    List<Transmitter> transmitters = new ArrayList<>();
    for (Radio radio : radios.values()) {
      List<Channel> channels = Modes.fill(radio.channels, radio.sections);
      if (!radio.named && spansModesOrBands(channels)) {
        assume(
            "one-transmitter-assumed",
            "The "
                + (origin.inDocument() == null ? "sheet" : "document")
                + " names no transmitters, so rows of several modes or bands were taken as one radio that sends on one channel at a time. "
                + (origin.inDocument() == null
                    ? "Add a Transmitter column if any can overlap."
                    : "If any can overlap, convert it and part them in the device file."));
      }
      transmitters.add(new Transmitter(radio.name, null, channels));
    }
    return transmitters;
  }

  /** Null where the document says nothing of these transmitters. */
  private @Nullable List<List<String>> statedGroups(OverlapGroups stated) {
    Function<List<Overlap>, String> quoted =
        some ->
            some.stream()
                .map(each -> Spelling.quoted(each.words()) + " (" + each.origin().place() + ")")
                .collect(Collectors.joining(" and "));
    List<List<String>> groups = stated.groups();
    boolean summed =
        groups != null
            && groups.isEmpty()
            && claims.stream().anyMatch(claim -> ClaimKey.isSum(claim.key()));
    if (summed || !stated.conflict().isEmpty()) {
      String conflict =
          summed
              ? quoted.apply(stated.used()) + " and a printed sum"
              : quoted.apply(stated.conflict());
      refuse(
          List.of(
              new Problem(
                  origin.source(),
                  0,
                  "The document is not clear on what transmits together: %s. Say which holds, as in --simultaneous '%s' or --simultaneous none."
                      .formatted(
                          conflict,
                          radios.values().stream()
                              .limit(2)
                              .map(Radio::name)
                              .collect(Collectors.joining("+"))))));
    } else if (groups != null) {
      assume(
          "simultaneous-from-text",
          "What transmits together was taken from %s.".formatted(quoted.apply(stated.used())));
    }
    return groups;
  }

  private List<List<String>> groups(List<String> flags) {
    Groups known = new Groups(radios.values().stream().map(Radio::name).toList());
    List<List<String>> groups = new ArrayList<>();
    for (String flag : flags) {
      try {
        if (!Groups.isNone(flag)) {
          groups.add(known.members(known.split(flag)));
        }
      } catch (NotationException e) {
        String message = "For " + Spelling.quoted(id) + ", " + e.about("--simultaneous", flag);
        refuse(List.of(new Problem(origin.source(), 0, message)));
      }
    }
    return groups;
  }

  private static boolean spansModesOrBands(List<Channel> channels) {
    double lowest = Double.MAX_VALUE;
    double highest = 0;
    for (Channel channel : channels) {
      if (!Objects.equals(channel.mode(), channels.get(0).mode())) {
        return true;
      }
      lowest = Math.min(lowest, channel.frequencyMhz().value().high());
      highest = Math.max(highest, channel.frequencyMhz().value().low());
    }
    return highest > lowest * Bands.ONE_BAND;
  }
}
