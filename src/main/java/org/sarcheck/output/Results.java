package org.sarcheck.output;

import org.sarcheck.problem.Problem;

/** Writes a run's results in one format, device by device, keeping little in memory. */
public interface Results {
  /**
   * Puts a device's results into words. Any thread may call this; one thread must then run what it
   * returns, in input order, to write them.
   */
  Runnable prepare(Outcome outcome);

  /** Notes, in its turn, that a file or a device was refused. */
  void refused(Problem problem);

  /** Writes whatever follows the last device. */
  void finish();

  default void write(Outcome outcome) {
    prepare(outcome).run();
  }
}
