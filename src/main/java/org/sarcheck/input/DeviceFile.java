package org.sarcheck.input;

import java.io.IOException;
import org.sarcheck.device.Device;
import org.sarcheck.input.file.Content;
import org.sarcheck.input.file.Limit;
import org.sarcheck.input.file.Text;
import org.sarcheck.input.tree.Documents;
import org.sarcheck.input.tree.Node;
import org.sarcheck.input.yaml.DeviceDocument;
import org.sarcheck.problem.RefusedException;

/** Reads the devices of a YAML or JSON file. One that is refused does not stop the others. */
final class DeviceFile {
  private final String source;
  private final DeviceSink sink;
  private int devices;

  private DeviceFile(String source, DeviceSink sink) {
    this.source = source;
    this.sink = sink;
  }

  static void read(Text text, DeviceSink sink) throws IOException {
    Content content = text.content();
    Limit.DEVICE_FILE_MEGABYTES.checkBytes(content.size(), content.source());
    DeviceFile file = new DeviceFile(content.source(), sink);
    Documents.read(text, file::document);
    if (file.devices == 0) {
      throw content.refusal("The file holds no device. \"sarcheck new\" prints one to start from.");
    }
  }

  private void document(Node document) {
    if (document instanceof Node.Items list
        && list.items().stream().allMatch(Node.Mapping.class::isInstance)) {
      list.items().forEach(this::device);
    } else {
      device(document);
    }
  }

  private void device(Node node) {
    String defaultId = FileKind.stem(source) + (++devices == 1 ? "" : " #" + devices);
    Device device;
    try {
      device = DeviceDocument.read(node, source, defaultId);
    } catch (RefusedException refusal) {
      refusal.problems().forEach(sink::refused);
      return;
    }
    sink.device(device);
  }
}
