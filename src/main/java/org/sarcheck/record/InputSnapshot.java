package org.sarcheck.record;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Inputs read once, so that what is judged is what is stored, even if a file then changes. */
public final class InputSnapshot {
  private final List<RecordedInput> inputs = new ArrayList<>();
  private long room = Part.INPUTS.mostBytes();

  /** Reads an input to its end. Refuses one that a record has no room for. */
  public RecordedInput add(String source, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Math.toIntExact(room + 1));
    room -= bytes.length;
    if (room < 0) {
      String message = "This is too much: " + Part.INPUTS.limit() + ". Record fewer at a time.";
      throw new RefusedException(new Problem(source, 0, message));
    }
    RecordedInput input = new RecordedInput(source, bytes);
    inputs.add(input);
    return input;
  }

  public List<RecordedInput> inputs() {
    return List.copyOf(inputs);
  }
}
