package org.sarcheck.input;

import java.util.ArrayList;
import java.util.List;
import org.sarcheck.device.Device;
import org.sarcheck.problem.Problem;

/** Keeps all that is read, for work that needs the devices together. */
public record CollectedDevices(List<Device> devices, List<Problem> problems, List<Problem> notices)
    implements DeviceSink {

  public CollectedDevices() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  @Override
  public void device(Device device) {
    devices.add(device);
  }

  @Override
  public void refused(Problem problem) {
    problems.add(problem);
  }

  @Override
  public void notice(String source, String message) {
    notices.add(new Problem(source, 0, message));
  }
}
