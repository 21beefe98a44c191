package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Guidance;
import org.sarcheck.device.Device;
import org.sarcheck.problem.RefusedException;

/**
 * The device that a request asks about, with the rules to judge it by.
 *
 * @param source null for a device from the form
 * @param declared the device before any what-if
 * @param guidanceIds the packs that decide; empty to leave it to the device
 * @param revision names the rules and the file together
 */
record Inquiry(
    Sarcheck rules,
    @Nullable LoadedFile source,
    Device declared,
    Device device,
    boolean whatIf,
    List<String> guidanceIds,
    String revision) {

  static Inquiry of(Call call, Library library) {
    String key = call.optional("source");
    LoadedFile source = key == null ? null : library.source(key);
    String revision = Digest.of(call.ruleSet().version(), source == null ? "" : source.revision);
    String seen = call.optional("revision");
    if (seen != null && !seen.equals(revision)) {
      throw new Failure(
          HttpStatus.CONFLICT, "The rules or the device have just changed. Look at it again.");
    }
    Device declared = source == null ? ChannelForm.read(call) : find(source, call);
    boolean whatIf = WhatIf.isAsked(call);
    Device device = whatIf ? WhatIf.apply(declared, call) : declared;
    return new Inquiry(
        call.rules(),
        source,
        declared,
        device,
        whatIf,
        Stream.concat(
                call.all("guidance").stream(),
                call.all("market").stream()
                    .flatMap(market -> call.rules().market(market).stream())
                    .map(Guidance::id))
            .toList(),
        revision);
  }

  /** Under the packs that decide, with the audit's findings. */
  Evaluation audited() {
    return new Auditor(rules).audit(device, guidanceIds);
  }

  Assessment under(String pack) {
    return rules.assess(device, pack);
  }

  /** A draft holds one device, whose id may be changing. */
  static Device find(LoadedFile source, Call call) {
    boolean unnamed = call.optional("device") == null;
    if (unnamed && !source.problems.isEmpty()) {
      throw new RefusedException(source.problems);
    }
    String id =
        unnamed && source.devices.size() == 1
            ? source.devices.keySet().iterator().next()
            : call.required("device");
    Device device = source.devices.get(id);
    if (device != null) {
      return device;
    }
    if (!source.problems.isEmpty()) {
      throw new RefusedException(source.problems);
    }
    throw new Failure(HttpStatus.NOT_FOUND, source.name, "It holds no device \"" + id + "\".");
  }
}
