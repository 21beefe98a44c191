package org.sarcheck.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import tools.jackson.core.JacksonException;

/** One request, with the rules that hold for the whole of it. */
record Call(Context context, RuleSet ruleSet) {
  static final int MOST_MEGABYTES = 8;
  static final int MOST_BYTES = MOST_MEGABYTES << 20;

  Sarcheck rules() {
    return ruleSet.rules();
  }

  /** A query parameter; null when it is absent or blank. */
  @Nullable String optional(String name) {
    String value = context.queryParam(name);
    return value == null || value.isBlank() ? null : value;
  }

  String required(String name) {
    String value = optional(name);
    if (value == null) {
      throw new Failure(HttpStatus.BAD_REQUEST, "The address lacks \"" + name + "\".");
    }
    return value;
  }

  boolean isTrue(String name) {
    return "true".equals(optional(name));
  }

  List<String> all(String name) {
    return context.queryParams(name).stream().filter(value -> !value.isBlank()).toList();
  }

  /** A parameter that counts from 0 in a list of this size. */
  int index(String name, int size) {
    String text = required(name);
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= size) {
      throw new Failure(HttpStatus.NOT_FOUND, "This device has no " + name + " " + text + ".");
    }
    return Integer.parseInt(text);
  }

  /** A chunked body states no length, so the bytes are counted too. */
  byte[] body() throws IOException {
    if (context.req().getContentLengthLong() <= MOST_BYTES) {
      byte[] bytes = context.bodyInputStream().readNBytes(MOST_BYTES + 1);
      if (bytes.length <= MOST_BYTES) {
        return bytes;
      }
    }
    throw new Failure(HttpStatus.CONTENT_TOO_LARGE, LoadedFile.TOO_LARGE);
  }

  <T> T body(Class<T> shape) throws IOException {
    try {
      T value = Api.JSON.readValue(body(), shape);
      if (value != null) {
        return value;
      }
    } catch (JacksonException malformed) {
      // Refused below: the parser's words name Java classes.
    }
    throw new Failure(HttpStatus.BAD_REQUEST, "The body is not the JSON that this route takes.");
  }
}
