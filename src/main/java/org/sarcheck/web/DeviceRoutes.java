package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;

import io.javalin.http.HttpStatus;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.render.chart.ThresholdChart;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;

/** The routes about one device. All take the parameters that {@link Inquiry} reads. */
final class DeviceRoutes {
  /** With no curve to draw, the caption says why. */
  record Chart(@Nullable String svg, String caption) {}

  private final Library library;

  DeviceRoutes(Library library) {
    this.library = library;
  }

  void addTo(Api api) {
    api.add(GET, "device", call -> DeviceView.of(inquiry(call)))
        .add(GET, "device/decision", call -> DecisionView.of(row(call)))
        .add(GET, "device/why-not", this::whyNot)
        .add(GET, "device/headroom", this::headroom)
        .add(GET, "device/chart", this::chart)
        .add(GET, "device/download", call -> Download.of(inquiry(call), call.required("format")));
  }

  private WhyNotView whyNot(Call call) {
    return WhyNotView.of(row(call), call.rules(), call.required("clause"));
  }

  private HeadroomView headroom(Call call) {
    if (call.optional("row") != null) {
      ResultRow row = row(call);
      if (row.kind() != ResultRow.Kind.CHANNEL) {
        throw new Failure(HttpStatus.BAD_REQUEST, "This can be asked only of a channel.");
      }
      return HeadroomView.of(call.rules(), row.assessment(), row.index(), 1);
    }
    Assessment assessment = assessment(call);
    int from = call.optional("from") == null ? 0 : call.index("from", assessment.channels().size());
    return HeadroomView.of(call.rules(), assessment, from, HeadroomView.PAGE);
  }

  private Chart chart(Call call) {
    ThresholdChart chart = ThresholdChart.of(call.rules(), assessment(call));
    return new Chart(chart.isEmpty() ? null : chart.svg(), chart.caption());
  }

  private Inquiry inquiry(Call call) {
    return Inquiry.of(call, library);
  }

  private Assessment assessment(Call call) {
    return inquiry(call).under(call.required("pack"));
  }

  private ResultRow row(Call call) {
    ResultView view = ResultView.of(assessment(call));
    String address = call.required("row");
    return Stream.concat(view.rows(), Stream.of(view.whole()))
        .filter(row -> row.address().equals(address))
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    HttpStatus.NOT_FOUND, "This device has no decision \"" + address + "\"."));
  }
}
