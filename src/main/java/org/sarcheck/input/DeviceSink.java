package org.sarcheck.input;

import org.sarcheck.device.Device;
import org.sarcheck.problem.Problem;

/** Receives what is read, in input order, as soon as each device is complete. */
public interface DeviceSink {
  void device(Device device);

  /** A file or a device in it was refused. Reading goes on with the next. */
  void refused(Problem problem);

  /** Something for stderr that refuses nothing, such as a column left unread. */
  default void notice(String source, String message) {}

  /** How a column of a lab sheet was read. Told for every column, before its table's devices. */
  default void column(String source, ColumnReading reading) {}
}
