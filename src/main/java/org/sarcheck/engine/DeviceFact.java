package org.sarcheck.engine;

import org.sarcheck.device.Device;
import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Field;

/** The device as a whole. */
final class DeviceFact extends Subject {
  DeviceFact(Run run) {
    super(run, FactType.DEVICE);
  }

  @Override
  FactType type() {
    return FactType.DEVICE;
  }

  @Override
  String name() {
    return run.device.id();
  }

  @Override
  public Object value(Field field) {
    Device device = run.device;
    if (field == Field.POPULATION) {
      return device.population().word();
    }
    return device.simultaneous() == null && device.transmitters().size() > 1;
  }
}
