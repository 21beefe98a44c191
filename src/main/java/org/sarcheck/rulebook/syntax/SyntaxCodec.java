package org.sarcheck.rulebook.syntax;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** A tree as bytes, with its key and a checksum so that a damaged or misplaced copy is noticed. */
final class SyntaxCodec {
  private static final Syntax.Kind[] KINDS = Syntax.Kind.values();

  private SyntaxCodec() {}

  static byte[] encode(String key, Syntax tree) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(key);
    write(tree, out);
    out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  static Syntax decode(String key, byte[] bytes) throws IOException {
    int length = bytes.length - Long.BYTES;
    if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
      throw new IOException("its checksum is wrong");
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (!in.readUTF().equals(key)) {
      throw new IOException("it belongs to another file");
    }
    return read(in);
  }

  @SuppressWarnings("EnumOrdinal") // The key names the format, and changes with the kinds.
  private static void write(Syntax node, DataOutputStream out) throws IOException {
    out.writeByte(node.kind().ordinal());
    out.writeUTF(node.text());
    out.writeInt(node.line());
    out.writeInt(node.parts().size());
    for (Syntax part : node.parts()) {
      write(part, out);
    }
  }

  private static Syntax read(DataInputStream in) throws IOException {
    Syntax.Kind kind = KINDS[in.readByte()];
    String text = in.readUTF();
    int line = in.readInt();
    List<Syntax> parts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      parts.add(read(in));
    }
    return new Syntax(kind, text, line, parts);
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }
}
