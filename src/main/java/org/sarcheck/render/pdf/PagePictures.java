package org.sarcheck.render.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * The pages of a PDF as they will print.
 *
 * @param first each a PNG picture
 */
public record PagePictures(int pageCount, List<byte[]> first) {
  public static PagePictures of(byte[] pdf, int most, int dotsPerInch) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFRenderer renderer = new PDFRenderer(document);
      List<byte[]> pictures = new ArrayList<>();
      for (int page = 0; page < Math.min(most, document.getNumberOfPages()); page++) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
          ImageIO.write(renderer.renderImageWithDPI(page, dotsPerInch), "png", out);
        }
        pictures.add(png.toByteArray());
      }
      return new PagePictures(document.getNumberOfPages(), pictures);
    }
  }
}
