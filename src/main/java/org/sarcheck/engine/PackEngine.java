package org.sarcheck.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Clauses;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.SweepResult;
import org.sarcheck.decision.WhyNot;
import org.sarcheck.device.Device;
import org.sarcheck.engine.drools.DroolsStage;
import org.sarcheck.engine.facts.ChannelFact;
import org.sarcheck.engine.facts.Derived;
import org.sarcheck.engine.facts.GroupFact;
import org.sarcheck.engine.facts.Network;
import org.sarcheck.engine.facts.PlacedChannel;
import org.sarcheck.engine.facts.Run;
import org.sarcheck.engine.facts.Subject;
import org.sarcheck.engine.sweep.Sweep;
import org.sarcheck.engine.trace.AssessmentBuilder;
import org.sarcheck.engine.whynot.Diagnosis;
import org.sarcheck.engine.whynot.Obstacle;
import org.sarcheck.rulebook.model.Derivable;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;
import org.sarcheck.rulebook.syntax.RuleFiles;

/** Judges devices under one pack. Its Drools network is built on first use. */
public final class PackEngine {
  private final Pack pack;
  private final boolean audit;
  private volatile @Nullable Network network;

  public PackEngine(Pack pack, boolean audit) {
    this.pack = pack;
    this.audit = audit;
  }

  private Network network() {
    Network built = network;
    return built != null ? built : build();
  }

  private synchronized Network build() {
    if (network == null) {
      network = new Network(pack, audit, DroolsStage::new);
    }
    return Objects.requireNonNull(network);
  }

  public Assessment assess(Device device) {
    return new AssessmentBuilder(Run.toEnd(network(), device)).assessment();
  }

  public SweepResult sweep(RuleFiles files) {
    return new Sweep(network(), files).run();
  }

  /** Subject by subject, whether each rule of a clause fired and what stopped it. */
  public List<WhyNot> whyNot(Device device, String clause) {
    Run run = Run.toEnd(network(), device);
    AssessmentBuilder results = new AssessmentBuilder(run);
    List<Subject> channels = results.channels.stream().map(each -> each.subject).toList();
    List<Rule> rules = pack.rules().stream().filter(rule -> !rule.isAudit()).toList();
    Diagnosis diagnosis = new Diagnosis(run);
    Map<String, Boolean> covered = new HashMap<>();
    List<WhyNot> answers = new ArrayList<>();
    for (List<? extends Subject> subjects :
        List.of(channels, run.groups, List.of(run.deviceFact))) {
      for (int index = 0; index < subjects.size(); index++) {
        Subject subject = subjects.get(index);
        for (Rule rule : rules) {
          if (answersFor(rule, run) == subject.type()) {
            RuleInfo cited = cited(rule, subject);
            if (covered.computeIfAbsent(cited.clause(), it -> Clauses.covers(clause, it))) {
              answers.add(answer(cited, subject, index, diagnosis.of(rule, subject)));
            }
          }
        }
      }
    }
    return answers;
  }

  /**
   * A rule that takes its clause from a figure answers for that clause, where the subject has the
   * figure.
   */
  private static RuleInfo cited(Rule rule, Subject subject) {
    int slot = rule.backing().clauseSlot();
    Derivable reads =
        slot < 0
            ? null
            : rule.conditions().stream().filter(it -> !it.absent()).toList().get(slot).reads();
    Derived figure =
        reads == null || reads.subject() != subject.type() ? null : subject.find(reads);
    return figure == null
        ? rule.info()
        : rule.citing(figure.firing.info().clause(), rule.info().unconfirmed());
  }

  /** A rule about members or pairs answers for their group, or for the device if it has none. */
  private static FactType answersFor(Rule rule, Run run) {
    FactType first = rule.conditions().get(0).type();
    return first == FactType.CHANNEL || first == FactType.DEVICE
        ? first
        : run.groups.isEmpty() ? FactType.DEVICE : FactType.GROUP;
  }

  private static WhyNot answer(
      RuleInfo rule, Subject subject, int index, @Nullable Obstacle obstacle) {
    List<WhyNot.Reason> reasons = obstacle == null ? List.of() : obstacle.reasons();
    if (subject instanceof ChannelFact channel) {
      PlacedChannel placed = channel.placed;
      return new WhyNot(
          rule,
          subject.name(),
          List.of(placed.source.transmitter.name()),
          placed.channel.name(),
          placed.placement.position(),
          reasons,
          index);
    }
    if (subject instanceof GroupFact group) {
      return new WhyNot(
          rule, subject.name(), group.transmitters(), null, group.position, reasons, index);
    }
    return new WhyNot(rule, subject.name(), List.of(), null, null, reasons, index);
  }
}
