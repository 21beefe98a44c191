package org.sarcheck.render.exhibit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;

/** Opens what was written, with other code than ours. */
final class Pages {
  private Pages() {}

  /** The text of each page of a PDF, on one line. */
  static List<String> of(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
      return pages;
    }
  }

  static XWPFDocument word(Path docx) throws IOException {
    return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(docx)));
  }

  /** All text of a Word file, with a bar between the cells of a row. */
  static String text(Path docx) throws IOException {
    try (XWPFWordExtractor extractor = new XWPFWordExtractor(word(docx))) {
      return extractor.getText().replace('\t', '|');
    }
  }

  static void save(XWPFDocument document, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      document.write(out);
    }
  }
}
