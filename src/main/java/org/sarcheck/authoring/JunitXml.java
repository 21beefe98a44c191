package org.sarcheck.authoring;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.sarcheck.output.PlainText;
import org.sarcheck.output.Wording;
import org.sarcheck.problem.Problem;

/** Writes a fixture run as the XML that build servers read: one test case for each fixture. */
public final class JunitXml {
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private JunitXml() {}

  private enum Status {
    PASSED,
    FAILURE,
    ERROR
  }

  private record Case(String file, String name, Status status, List<String> messages) {}

  /** With {@code requireCoverage}, a rule that never fired fails a case of its own. */
  public static void write(FixtureRun run, boolean requireCoverage, OutputStream out)
      throws IOException {
    List<Case> cases = cases(run, requireCoverage);
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "sarcheck fixtures");
      xml.writeAttribute("tests", String.valueOf(cases.size()));
      xml.writeAttribute("failures", count(cases, Status.FAILURE));
      xml.writeAttribute("errors", count(cases, Status.ERROR));
      for (Case each : cases) {
        write(each, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static List<Case> cases(FixtureRun run, boolean requireCoverage) {
    List<Case> cases = new ArrayList<>();
    for (Problem problem : run.set().refused()) {
      cases.add(
          new Case(problem.source(), "can be read", Status.ERROR, List.of(problem.describe())));
    }
    for (FixtureResult result : run.results()) {
      Status failed = result.refused().isEmpty() ? Status.FAILURE : Status.ERROR;
      cases.add(
          new Case(
              result.device().origin().source(),
              result.device().id(),
              result.passes() ? Status.PASSED : failed,
              result.problems().stream().map(Problem::describe).toList()));
    }
    if (run.results().isEmpty()) {
      List<String> why = List.of("No device has an expect block.");
      cases.add(new Case("fixtures", "the set is not empty", Status.FAILURE, why));
    }
    if (requireCoverage) {
      List<String> idle =
          run.coverage().neverFired().stream()
              .map(rule -> Wording.place(rule) + ": never fired: " + rule.name())
              .toList();
      Status status = idle.isEmpty() ? Status.PASSED : Status.FAILURE;
      cases.add(new Case("fixtures", "every rule fires", status, idle));
    }
    return cases;
  }

  private static void write(Case each, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(each.file()));
    xml.writeAttribute("name", legal(each.name()));
    if (each.status() != Status.PASSED) {
      List<String> lines = each.messages().stream().map(JunitXml::legal).toList();
      xml.writeStartElement(each.status().name().toLowerCase(Locale.ROOT));
      xml.writeAttribute("message", lines.get(0));
      xml.writeCharacters(String.join("\n", lines));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String count(List<Case> cases, Status status) {
    return String.valueOf(cases.stream().filter(each -> each.status() == status).count());
  }

  private static String legal(String text) {
    return NOT_IN_XML.matcher(PlainText.of(text)).replaceAll("\ufffd");
  }
}
