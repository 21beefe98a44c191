package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.authoring.diff.WrittenRule;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.decision.Evidence;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Verdict;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.io.Sha256;
import org.sarcheck.rulebook.Rulebook;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.sarcheck.view.Remark;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/**
 * What makes an exhibit a draft. Every warning does, unless it is known to be harmless or an
 * officer has confirmed its figure.
 */
public final class OpenPoints {
  private static final int FINGERPRINT_DIGITS = 16;

  /** The reader's warnings on what an input plainly states, or on the strictest reading of it. */
  private static final Set<String> HARMLESS =
      Set.of(
          "taken-from-text",
          "simultaneous-from-text",
          "exposure-assumed",
          "guidance-assumed",
          "guidance-differs",
          FilingFault.GUIDANCE_NOT_JUDGED,
          FilingFault.NO_RESULT_FOUND);

  /**
   * A figure to check against the standard.
   *
   * @param lapsed true if the profile confirms it as it was before a change
   */
  public record Doubt(String figure, String warning, String fingerprint, boolean lapsed) {}

  private final Pack pack;
  private final Map<String, String> ruleFiles;
  private final LabProfile lab;
  private final List<String> cautions = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();
  private final List<Remark> harmless = new ArrayList<>();
  private final Set<Doubt> doubts = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** The slips are those of the input's own printed results. */
  OpenPoints(
      ResultView view, List<Finding> slips, Rulebook rules, ExhibitWords words, LabProfile lab) {
    this.pack = rules.pack(view.pack().id());
    this.ruleFiles = rules.files().texts();
    this.lab = lab;
    Guidance guidance = view.pack();
    if (guidance.evidence().standing() == Evidence.Standing.OWN) {
      check(
          "every rule of " + guidance.title(),
          "This is an own pack: sarcheck did not release its rules. Check them all against the standard.",
          guidance.sha256());
    }
    guidance.evidence().warnings().forEach(warning -> cautions.add(warning.describe()));
    if (guidance.modified() || view.device().isWhatIf()) {
      cautions.addAll(view.cautions());
    }
    Map<String, String> noted = words.notes();
    for (Remark remark : view.remarks()) {
      RuleInfo rule = remark.rule();
      if (remark.code().equals(FilingFault.UNCONFIRMED) && rule != null) {
        check(rule);
      } else if (remark.level() == Finding.Level.NOTE
          || (rule == null ? HARMLESS.contains(remark.code()) : noted.containsKey(remark.code()))) {
        harmless.add(remark);
        notes.add(noted.getOrDefault(remark.code(), ""));
      } else {
        remarks.add(remark);
      }
    }
    notes.remove("");
    remarks.addAll(new ResultView(view.assessment(), List.of(), List.of(), slips).remarks());
    view.remedies().stream()
        .filter(remedy -> remedy.label().equals(Verdict.UNDECIDED.word()))
        .forEach(remarks::add);
  }

  public boolean isDraft() {
    return !cautions.isEmpty() || !remarks.isEmpty() || !doubts.isEmpty();
  }

  /** Those on the rules, and on what-if values. */
  public List<String> cautions() {
    return cautions;
  }

  public List<Remark> remarks() {
    return remarks;
  }

  /** The findings that an officer should read, though the exhibit may be filed with them. */
  public List<Remark> harmless() {
    return harmless;
  }

  public Set<Doubt> doubts() {
    return doubts;
  }

  /** What the exhibit says of harmless warnings, and of who confirmed which figure. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A rule that reads a grid is confirmed with all of that, and not cell by cell. */
  private void check(RuleInfo fired) {
    Rule rule =
        pack.rules().stream()
            .filter(
                each ->
                    each.info().name().equals(fired.name())
                        && Wording.place(each.info()).equals(Wording.place(fired)))
            .findFirst()
            .orElseThrow();
    String figure =
        Stream.of(
                rule.info().unconfirmed(),
                rule.backing().grid() ? "the table's unconfirmed cells" : null,
                rule.backing().unconfirmedBetween())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", and "));
    check(
        figure + " (" + rule.info().clause() + ")",
        pack.warningOf(rule.citing(rule.info().clause(), figure)),
        fingerprint(rule));
  }

  private void check(String figure, String warning, String hash) {
    String fingerprint = hash.substring(0, FINGERPRINT_DIGITS);
    for (LabProfile.Confirmation record : lab.confirmed()) {
      if (record.fingerprint().equalsIgnoreCase(fingerprint)) {
        notes.add(
            "Checked against the standard by %s on %s: %s."
                .formatted(record.by(), record.date(), figure));
        return;
      }
    }
    doubts.add(
        new Doubt(
            figure,
            warning,
            fingerprint,
            lab.confirmed().stream().anyMatch(record -> record.figure().equals(figure))));
  }

  /**
   * Of the rule, its named numbers and every row of its table. Comments and layout do not count.
   */
  private String fingerprint(Rule rule) {
    List<RuleInfo> own = Rule.infosOf(Stream.of(rule));
    Set<String> tables =
        own.stream()
            .map(RuleInfo::file)
            .filter(file -> SyntaxCache.isTable(file) && !file.endsWith(RuleFiles.NUMBERS))
            .collect(Collectors.toSet());
    return Sha256.of(
        Stream.concat(
                own.stream(),
                pack.guidance().rules().stream().filter(row -> tables.contains(row.file())))
            .flatMap(
                info ->
                    new WrittenRule(info, ruleFiles.getOrDefault(info.file(), "")).lines().stream())
            .collect(
                Collectors.joining(
                    "\n", pack.guidance().id() + "\n" + pack.guidance().edition() + "\n", "")));
  }
}
