package org.sarcheck.cli;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Makes Ctrl-C end the results after a whole device, and not in the middle of a row. */
final class CleanStop implements AutoCloseable {
  /** A reader that has stopped reading must not keep the process alive. */
  private static final long PATIENCE_MILLIS = 500;

  private final Semaphore turn = new Semaphore(1, true);
  private final Thread hook;

  CleanStop(Runnable lastWords) {
    hook = new Thread(() -> stop(lastWords));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Writes something whole. Once the process is ending, this waits for the end instead. */
  void whole(Runnable writing) {
    turn.acquireUninterruptibly();
    try {
      writing.run();
    } finally {
      turn.release();
    }
  }

  private void stop(Runnable lastWords) {
    try {
      if (turn.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        lastWords.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The process is already ending, and the hook with it.
    }
  }
}
