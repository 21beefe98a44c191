package org.sarcheck.render.json;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.problem.Problem;
import org.sarcheck.render.ResultWriter;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultView;
import tools.jackson.core.JsonGenerator;

/** The JSON result, streamed: each device is written as it comes, and the errors at the end. */
public final class JsonResults implements ResultWriter {
  private static final String OPENING = "{\"format\": 1,\n \"devices\": [";

  /** Past this many decisions, a device's text is too long to hold while it waits for its turn. */
  private static final int MOST_DECISIONS_HELD = 2_000;

  private static final int MOST_ERRORS = 100_000;

  private final PrintWriter out;
  private final List<Problem> errors = new ArrayList<>();
  private long errorsOmitted;
  private boolean opened;

  public JsonResults(PrintWriter out) {
    this.out = out;
  }

  /** The whole document for these devices. */
  public static String of(List<Evaluation> evaluations) {
    StringWriter text = new StringWriter();
    JsonResults results = new JsonResults(new PrintWriter(text));
    evaluations.forEach(evaluation -> results.write(JudgedDevice.of(evaluation)));
    results.finish();
    return text.toString();
  }

  /** The whole document for one device under one pack. */
  public static String of(Assessment assessment) {
    return of(List.of(new Evaluation(assessment.device(), List.of(assessment))));
  }

  @Override
  public Runnable prepare(JudgedDevice outcome) {
    List<Runnable> entries = outcome.views().stream().map(each -> entry(outcome, each)).toList();
    return () -> {
      for (Runnable entry : entries) {
        out.write(opened ? ",\n  " : OPENING + "\n  ");
        opened = true;
        entry.run();
      }
    };
  }

  private Runnable entry(JudgedDevice outcome, ResultView view) {
    if (view.channels().size() + view.groups().size() > MOST_DECISIONS_HELD) {
      return () -> writeEntry(out, outcome, view);
    }
    StringWriter held = new StringWriter();
    writeEntry(held, outcome, view);
    String text = held.toString();
    return () -> out.write(text);
  }

  private static void writeEntry(Writer to, JudgedDevice outcome, ResultView view) {
    try (JsonGenerator json = Json.generator(to, 2)) {
      new AssessmentJson(json).device(outcome, view);
    }
  }

  @Override
  public void refused(Problem problem) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(problem);
    } else {
      errorsOmitted++;
    }
  }

  @Override
  public void finish() {
    out.write((opened ? "" : OPENING) + "],\n \"errors\": ");
    try (JsonGenerator json = Json.generator(out, 1)) {
      json.writeStartArray();
      for (Problem error : errors) {
        json.writeStartObject();
        json.writeStringProperty("source", error.source());
        json.writeNumberProperty("line", error.line());
        json.writeStringProperty("message", error.message());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    out.write(errorsOmitted == 0 ? "}\n" : ",\n \"errors_omitted\": " + errorsOmitted + "}\n");
  }
}
