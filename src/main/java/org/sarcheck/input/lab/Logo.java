package org.sarcheck.input.lab;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.sarcheck.input.quantity.NotationException;

/** A PNG or JPEG picture for a letterhead. */
public final class Logo {
  private static final int MOST_MEGABYTES = 5;
  private static final long MOST_PIXELS = 16_000_000;

  /** The room that a letterhead has for it, in points. */
  private static final double WIDEST = 130;

  private static final double HIGHEST = 38;

  private final byte[] bytes;
  private final boolean png;
  private final int width;
  private final int height;

  private Logo(byte[] bytes, boolean png, int width, int height) {
    this.bytes = bytes;
    this.png = png;
    this.width = width;
    this.height = height;
  }

  /** The picture in a file, or a {@link NotationException} that says what is wrong with it. */
  static Logo read(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new NotationException("is no file. Give its path from the folder of this profile.");
      }
      if (Files.size(file) > MOST_MEGABYTES << 20) {
        throw new NotationException("is over " + MOST_MEGABYTES + " MB. Save a smaller copy.");
      }
      return decoded(Files.readAllBytes(file));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new NotationException("cannot be read as a picture. Save it again as PNG or JPEG.");
    }
  }

  private static Logo decoded(byte[] bytes) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !reader.getFormatName().matches("(?i)png|jpeg")) {
        throw new IOException("another format");
      }
      try {
        reader.setInput(in);
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
          throw new NotationException("has too many pixels. Save a smaller copy.");
        }
        // Only a whole decoding shows a file that was cut short.
        BufferedImage image = reader.read(0);
        return new Logo(
            bytes,
            reader.getFormatName().equalsIgnoreCase("png"),
            image.getWidth(),
            image.getHeight());
      } finally {
        reader.dispose();
      }
    }
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public boolean isPng() {
    return png;
  }

  public double widthPoints() {
    return Math.min(WIDEST, HIGHEST * width / height);
  }

  public double heightPoints() {
    return widthPoints() * height / width;
  }
}
