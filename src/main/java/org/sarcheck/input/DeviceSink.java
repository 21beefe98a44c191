package org.sarcheck.input;

import java.util.List;
import org.sarcheck.device.Device;
import org.sarcheck.input.cells.Grid;
import org.sarcheck.input.document.Document;
import org.sarcheck.input.reading.SheetReading;
import org.sarcheck.problem.Problem;

/** Receives what is read, in input order, as soon as each device is complete. */
public interface DeviceSink {
  void device(Device device);

  /** A file or a device in it was refused. Reading goes on with the next. */
  void refused(Problem problem);

  /** Something for stderr that refuses nothing, such as a guessed encoding. */
  default void notice(String source, String message) {}

  /** How a lab sheet was read. Told before its devices. */
  default void reading(String source, SheetReading reading) {}

  /** A sheet's cells as they stand, told before it is read. They can be opened only meanwhile. */
  default void cells(List<Grid> grids) {}

  /** The same for a document. */
  default void cells(Document document) {}
}
