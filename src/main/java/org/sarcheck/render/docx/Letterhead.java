package org.sarcheck.render.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFactory;
import org.apache.poi.xwpf.usermodel.XWPFHeader;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHdrFtrRef;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STHdrFtr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.input.lab.Logo;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.PlainText;
import org.sarcheck.render.exhibit.Exhibit;

/** The Word file that an exhibit goes into: its paper, its headers and its footers. */
final class Letterhead {
  /** In twentieths of a point, as all lengths here. */
  private static final int MARGIN = 900;

  private static final int LOGO_ROOM = 2_800;

  private Letterhead() {}

  static XWPFDocument of(Exhibit exhibit) throws IOException {
    LabProfile lab = exhibit.lab();
    XWPFDocument document = new XWPFDocument();
    document.getProperties().getCoreProperties().setCreator(PlainText.forXml(lab.name()));
    Logo logo = lab.logo();
    XWPFParagraph room =
        lay(
            document,
            exhibit.paper(),
            logo == null ? 0 : (int) (20 * logo.widthPoints()) + 200,
            List.of(lab.name(), lab.address(), lab.accreditation()),
            exhibit.reference());
    if (logo != null) {
      addLogo(room.createRun(), logo);
    }
    return document;
  }

  static XWPFDocument sample() {
    XWPFDocument document = new XWPFDocument();
    document.getProperties().getCoreProperties().setCreator("");
    lay(
            document,
            "a4",
            LOGO_ROOM,
            List.of("{{lab_name}}", "{{lab_address}}", "{{lab_accreditation}}"),
            "{{reference}}")
        .createRun()
        .setText("{{lab_logo}}");
    document.createParagraph().createRun().setText("{{exhibit}}");
    return document;
  }

  /** Returns the paragraph for the logo. */
  private static XWPFParagraph lay(
      XWPFDocument document, String paper, int logoRoom, List<String> lines, String reference) {
    WordStyles styles = new WordStyles(document);
    XWPFHeader header = document.createHeader(HeaderFooterType.DEFAULT);
    XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
    int width = layPage(document.getDocument().getBody().getSectPr(), paper.equals("letter"));
    XWPFTable table = header.createTable(1, logoRoom == 0 ? 1 : 2);
    table.removeBorders();
    List<Integer> widths = logoRoom == 0 ? List.of(width) : List.of(logoRoom, width - logoRoom);
    BlockSetter.layColumns(table, widths);
    List<XWPFTableCell> cells = table.getRow(0).getTableCells();
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).setWidth(widths.get(i).toString());
      cells.get(i).setVerticalAlignment(XWPFTableCell.XWPFVertAlign.CENTER);
    }
    XWPFTableCell words = cells.get(cells.size() - 1);
    for (int i = 0; i < lines.size(); i++) {
      if (i == 0 || !lines.get(i).isEmpty()) {
        XWPFParagraph line = i == 0 ? words.getParagraphArray(0) : words.addParagraph();
        line.setStyle(styles.id(i == 0 ? "ExhibitLab" : "Header"));
        line.createRun().setText(PlainText.forXml(lines.get(i)));
      }
    }
    header.createParagraph().setStyle(styles.id("Header"));

    footer.setStyle(styles.id("Footer"));
    CTTabStop right = footer.getCTPPr().addNewTabs().addNewTab();
    right.setVal(STTabJc.RIGHT);
    right.setPos(BigInteger.valueOf(width));
    footer.createRun().setText(PlainText.forXml(reference));
    footer.createRun().addTab();
    addField(footer, "Page ", "PAGE");
    addField(footer, " of ", "NUMPAGES");
    return cells.get(0).getParagraphArray(0);
  }

  /** Returns the width of the text. */
  private static int layPage(CTSectPr section, boolean letter) {
    int width = letter ? 12_240 : 11_906;
    CTPageSz size = section.addNewPgSz();
    size.setW(BigInteger.valueOf(width));
    size.setH(BigInteger.valueOf(letter ? 15_840 : 16_838));
    CTPageMar margins = section.addNewPgMar();
    Stream.<Consumer<Object>>of(
            margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
        .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
    Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter)
        .forEach(edge -> edge.accept(BigInteger.valueOf(MARGIN * 2 / 3)));
    margins.setGutter(BigInteger.ZERO);
    return width - 2 * MARGIN;
  }

  private static void addField(XWPFParagraph paragraph, String lead, String code) {
    paragraph.createRun().setText(lead);
    paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
    paragraph.createRun().getCTR().addNewInstrText().setStringValue(code);
    paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
  }

  static void addLogo(XWPFRun run, Logo logo) throws IOException {
    try {
      run.addPicture(
          new ByteArrayInputStream(logo.bytes()),
          logo.isPng() ? PictureType.PNG : PictureType.JPEG,
          "logo",
          Units.toEMU(logo.widthPoints()),
          Units.toEMU(logo.heightPoints()));
    } catch (InvalidFormatException e) {
      throw new IOException(e);
    }
  }

  /** The lab's own file. It is read into memory, and so never changed. */
  static XWPFDocument open(Path template) {
    String source = template.toString();
    if (!Files.isRegularFile(template)) {
      throw refusal(
          source,
          "There is no such file. \"sarcheck new --template FILE.docx\" writes a template to start from.");
    }
    try (ZipFile zip = new ZipFile(template.toFile(), StandardCharsets.ISO_8859_1);
        InputStream in = Files.newInputStream(template)) {
      SizeLimit.TEMPLATE_MEGABYTES.checkBytes(
          zip.stream().mapToLong(ZipEntry::getSize).sum(), source);
      OPCPackage parts = OPCPackage.open(in);
      parts.replaceContentType(
          XWPFRelation.TEMPLATE.getContentType(), XWPFRelation.DOCUMENT.getContentType());
      if (parts.getPartsByContentType(XWPFRelation.DOCUMENT.getContentType()).isEmpty()) {
        throw new IOException("another kind of file");
      }
      return new XWPFDocument(parts);
    } catch (RefusedException limit) {
      throw limit;
    } catch (IOException | InvalidFormatException | RuntimeException damaged) {
      throw refusal(
          source,
          "This cannot be opened as a template. Save it from Word as .docx or .dotx, with no macros and no password.");
    }
  }

  private static RefusedException refusal(String source, String message) {
    return new RefusedException(new Problem(source, 0, message));
  }

  /** A later section with no header of some kind has that of the first, so the first needs all. */
  static void stamp(XWPFDocument document, WordStyles styles, String words) {
    CTBody body = document.getDocument().getBody();
    XmlObject[] sections = WordXml.find(body, "sectPr");
    CTSectPr first = sections.length == 0 ? body.addNewSectPr() : (CTSectPr) sections[0];
    List<XWPFHeader> headers = WordXml.parts(document, XWPFHeader.class);
    for (STHdrFtr.Enum kind : List.of(STHdrFtr.DEFAULT, STHdrFtr.FIRST, STHdrFtr.EVEN)) {
      if (first.getHeaderReferenceList().stream().noneMatch(each -> kind.equals(each.getType()))) {
        int number = 1;
        while (!document
            .getPackage()
            .getPartsByName(Pattern.compile("/word/header" + number + "\\.xml"))
            .isEmpty()) {
          number++;
        }
        XWPFHeader header =
            (XWPFHeader)
                document.createRelationship(XWPFRelation.HEADER, XWPFFactory.getInstance(), number);
        header.setXWPFDocument(document);
        CTHdrFtrRef reference = first.addNewHeaderReference();
        reference.setType(kind);
        reference.setId(document.getRelationId(header));
        headers.add(header);
      }
    }
    for (XmlObject section : sections) {
      CTPageMar margins = ((CTSectPr) section).getPgMar();
      // A section that had no header may put one at the very edge, where a printer cuts it off.
      if (margins != null && String.valueOf(margins.getHeader()).equals("0")) {
        margins.setHeader(BigInteger.valueOf(MARGIN / 2));
      }
    }
    for (XWPFHeader header : headers) {
      XWPFParagraph stamp = header.createParagraph();
      stamp.setStyle(styles.id("ExhibitStamp"));
      stamp.createRun().setText(words);
      WordXml.moveToTop(stamp.getCTP());
    }
  }
}
