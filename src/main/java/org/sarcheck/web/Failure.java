package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import org.sarcheck.problem.Problem;

/** A request that cannot be met, for a reason other than bad devices or rules. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final String source;

  Failure(HttpStatus status, String message) {
    this(status, "", message);
  }

  Failure(HttpStatus status, String source, String message) {
    super(message, null, false, false);
    this.status = status;
    this.source = source;
  }

  HttpStatus status() {
    return status;
  }

  Problem problem() {
    return new Problem(source, 0, String.valueOf(getMessage()));
  }
}
