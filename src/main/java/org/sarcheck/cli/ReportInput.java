package org.sarcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.List;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.DeviceSink;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.io.Sha256;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.ResultWriter;
import org.sarcheck.render.report.ReportContents.InputHash;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.Wording;

/** Reads a report's input, and keeps what was judged, what was refused and each file's hash. */
final class ReportInput implements ResultWriter {
  /** Some thousands of pages, all of which must be in memory at once. */
  private static final int MOST_RESULTS = 20_000;

  final List<Evaluation> evaluations = new ArrayList<>();
  final List<Problem> refused = new ArrayList<>();
  final List<InputHash> hashes = new ArrayList<>();
  private long results;

  /** Hashes the very bytes that are judged, so a file that changes meanwhile cannot mislead. */
  void read(List<Path> paths, ReadOptions options, InputStream stdin, DeviceSink sink) {
    for (Path path : paths) {
      if (path.toString().equals("-")) {
        read("-", stdin, options, sink);
        continue;
      }
      List<Path> files = DeviceReader.filesAt(path);
      for (Path file : files.isEmpty() ? List.of(path) : files) {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
          // The reader has the words for what is wrong.
          DeviceReader.read(file, options, sink);
          continue;
        }
        try (InputStream in = Files.newInputStream(file)) {
          read(file.toString(), in, options, sink);
        } catch (IOException e) {
          sink.refused(
              new Problem(file.toString(), 0, "This could not be read: " + e.getMessage()));
        }
      }
    }
  }

  private void read(String source, InputStream in, ReadOptions options, DeviceSink sink) {
    Hashing hashing = new Hashing(in);
    DeviceReader.read(source, hashing, options, sink);
    if (hashing.ended) {
      hashes.add(new InputHash(source, Sha256.finish(hashing.getMessageDigest())));
    }
  }

  /** A file that is refused for its size is not read to its end, and so has no hash. */
  private static final class Hashing extends DigestInputStream {
    private boolean ended;

    Hashing(InputStream in) {
      super(in, Sha256.start());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      ended |= count < 0;
      return count;
    }
  }

  @Override
  public Runnable prepare(JudgedDevice outcome) {
    return () -> keep(outcome.evaluation());
  }

  private void keep(Evaluation evaluation) {
    results += evaluation.assessments().stream().mapToInt(each -> each.channels().size()).sum();
    if (results <= MOST_RESULTS) {
      evaluations.add(evaluation);
    }
  }

  /** Refuses to go on with nothing to report, or with too much. */
  void requireReportable(Path output) {
    if (results > MOST_RESULTS) {
      throw new RefusedException(
          new Problem(
              output.toString(),
              0,
              "Not written: the input gives %s, and a report holds %s. Report on fewer devices or one --guidance at a time, or use evaluate --format csv."
                  .formatted(
                      Wording.count(results, "channel result"),
                      Wording.count(MOST_RESULTS, "channel result"))));
    }
    if (evaluations.isEmpty()) {
      throw new RefusedException(
          new Problem(output.toString(), 0, "Not written, since no device was judged."));
    }
  }

  @Override
  public void refused(Problem problem) {
    refused.add(problem);
  }

  @Override
  public void finish() {}
}
