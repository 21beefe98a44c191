package org.sarcheck.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** Turns what a route returns or throws into JSON, and hands each call one version of the rules. */
final class Api {
  static final String RULES_HEADER = "Sarcheck-Rules";
  static final JsonMapper JSON =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  /** Sent by the page, which gets messages without flags. */
  private static final String PAGE_HEADER = "Sarcheck-Page";

  private static final Logger LOG = LoggerFactory.getLogger(Api.class);
  private static final String ROOT = Gate.ROOT + "/api/v1/";

  /** Answers with a {@link Download}, or with anything else to be written as JSON. */
  interface Route {
    Object answer(Call call) throws IOException;
  }

  private final RoutesConfig routes;
  private final WorkingRules rules;

  Api(RoutesConfig routes, WorkingRules rules) {
    this.routes = routes;
    this.rules = rules;
    routes.exception(Failure.class, (e, call) -> refuse(call, e.status(), List.of(e.problem())));
    routes.exception(
        RefusedException.class,
        (e, call) -> refuse(call, HttpStatus.UNPROCESSABLE_CONTENT, e.problems()));
    routes.exception(
        EndpointNotFound.class,
        (e, call) -> refuse(call, HttpStatus.NOT_FOUND, "The workbench has no such route."));
    routes.exception(Exception.class, Api::fault);
  }

  Api add(HandlerType method, String path, Route route) {
    routes.addHttpHandler(
        method,
        ROOT + path,
        context -> {
          RuleSet set = rules.current();
          context.header(RULES_HEADER, set.version());
          Object answer = route.answer(new Call(context, set));
          if (answer instanceof Download download) {
            download.send(context);
          } else {
            send(context, answer);
          }
        });
    return this;
  }

  private static void fault(Exception fault, Context call) {
    LOG.warn("A request failed", fault);
    refuse(
        call,
        HttpStatus.INTERNAL_SERVER_ERROR,
        "sarcheck could not finish: " + fault + ". Serve with --verbose for the details.");
  }

  private static void refuse(Context call, HttpStatus status, String message) {
    refuse(call, status, List.of(new Problem("", 0, message)));
  }

  /** Someone who opened a wrong address reads a sentence, and not JSON. */
  private static void refuse(Context call, HttpStatus status, List<Problem> problems) {
    call.status(status);
    if (call.path().contains("/api/")) {
      send(call, Map.of("errors", problems));
    } else {
      call.contentType("text/plain; charset=utf-8").result(problems.get(0).message() + "\n");
    }
  }

  private static void send(Context call, Object answer) {
    JsonMapper json = call.header(PAGE_HEADER) == null ? JSON : PageWords.JSON;
    call.contentType("application/json").result(json.writeValueAsBytes(answer));
  }
}
