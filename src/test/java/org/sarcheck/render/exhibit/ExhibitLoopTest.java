package org.sarcheck.render.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sarcheck.Devices.RULES;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.sarcheck.audit.Auditor;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.device.Device;
import org.sarcheck.input.CollectedDevices;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.model.DeviceFile;
import org.sarcheck.model.Generator;
import org.sarcheck.render.docx.ExhibitDocx;
import org.sarcheck.view.Wording;

/** The audit of our own exhibit finds the same channels, and no slip. */
class ExhibitLoopTest {
  private static final Auditor AUDITOR = new Auditor(RULES);

  @Property(seed = "14", tries = 60, shrinking = ShrinkingMode.OFF)
  void asPdf(@ForAll("seeds") long seed) throws IOException {
    closes(seed, "x.pdf");
  }

  @Property(seed = "41", tries = 60, shrinking = ShrinkingMode.OFF)
  void asWord(@ForAll("seeds") long seed) throws IOException {
    closes(seed, "x.docx");
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(random -> random.nextLong(1_000_000));
  }

  /** The generator aims at the edges of rules, where a rounded input would show. */
  static void closes(long seed, String name) throws IOException {
    String pack = RULES.guidance().get((int) (seed % RULES.guidance().size())).id();
    CollectedDevices typed =
        read("device.yaml", asTyped(Generator.device(seed)).getBytes(StandardCharsets.UTF_8));
    // Some generated powers are more than a device file may declare.
    Assume.that(typed.problems().isEmpty());
    Evaluation judged = RULES.evaluate(typed.devices().get(0), List.of(pack));
    Exhibit exhibit =
        ExhibitChoice.of(RULES, judged, LabProfile.NONE, Map.of(), "0".repeat(64)).exhibit();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    if (name.endsWith(".pdf")) {
      ExhibitPdf.write(exhibit, List.of(), file);
    } else {
      ExhibitDocx.write(exhibit, null, file);
    }

    CollectedDevices read = read(name, file.toByteArray());
    assertThat(read.problems()).isEmpty();
    Evaluation audited = AUDITOR.audit(read.devices().get(0), List.of());

    assertThat(audited.assessments())
        .extracting(each -> each.guidance().id())
        .containsExactly(pack);
    Assessment ours = judged.assessments().get(0);
    Assessment theirs = audited.assessments().get(0);
    assertThat(theirs.findings()).filteredOn(it -> it.code().matches("claim.*|not-read")).isEmpty();
    assertThat(Auditor.isClean(audited)).isTrue();
    assertThat(Auditor.claimCount(audited.device()))
        .isGreaterThanOrEqualTo(ours.channels().size() / 2);
    assertThat(theirs.device().population()).isEqualTo(ours.device().population());
    assertThat(theirs.channels().stream().map(ExhibitLoopTest::outline))
        .isEqualTo(ours.channels().stream().map(ExhibitLoopTest::outline).toList());
    assertThat(theirs.groups().stream().map(ExhibitLoopTest::outline))
        .isEqualTo(ours.groups().stream().map(ExhibitLoopTest::outline).toList());
    for (int i = 0; i < ours.channels().size(); i++) {
      ChannelResult was = ours.channels().get(i);
      ChannelResult is = theirs.channels().get(i);
      assertThat(is.channel().frequencyMhz().value().low())
          .isCloseTo(was.channel().frequencyMhz().value().low(), withinPercentage(1e-4));
      assertThat(is.placement().distanceMm().value())
          .isCloseTo(was.placement().distanceMm().value(), withinPercentage(1e-4));
      for (String power : List.of("power_mw", "eirp_mw")) {
        assertThat(is.decision().figures().getOrDefault(power, -1.0))
            .isCloseTo(was.decision().figures().getOrDefault(power, -1.0), withinPercentage(1e-3));
      }
    }
  }

  private static CollectedDevices read(String name, byte[] bytes) {
    CollectedDevices read = new CollectedDevices();
    DeviceReader.read(name, new ByteArrayInputStream(bytes), ReadOptions.NONE, read);
    return read;
  }

  /** With no more digits than a lab would type. */
  private static String asTyped(Device generated) {
    return Pattern.compile("\\d+\\.\\d{5,}(E-?\\d+)?")
        .matcher(DeviceFile.of(generated))
        .replaceAll(
            number -> new BigDecimal(number.group()).round(new MathContext(5)).toPlainString());
  }

  private static String outline(ChannelResult result) {
    return Wording.subject(result)
        + " "
        + result.placement().exposure()
        + " "
        + result.decision().verdict()
        + " "
        + result.decision().clause();
  }

  private static String outline(GroupResult group) {
    return Wording.subject(group) + " " + group.decision().verdict();
  }
}
