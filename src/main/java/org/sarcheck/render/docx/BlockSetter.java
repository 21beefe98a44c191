package org.sarcheck.render.docx;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.sarcheck.render.exhibit.ExhibitBlock;
import org.sarcheck.render.exhibit.ExhibitBlock.Box;
import org.sarcheck.render.exhibit.ExhibitBlock.Look;
import org.sarcheck.render.exhibit.ExhibitBlock.Paragraph;
import org.sarcheck.render.exhibit.ExhibitBlock.Style;
import org.sarcheck.render.exhibit.ExhibitBlock.Table;

/** Sets an exhibit's blocks as Word paragraphs and tables. */
final class BlockSetter {
  /** In twentieths of a point, the width for which the type of the tables was chosen. */
  private static final int FULL_WIDTH = 10_100;

  private static final int SIGNING_HEIGHT = 480;

  private final XWPFDocument document;
  private final WordStyles styles;
  private final @Nullable XmlObject anchor;
  private final int width;
  private final List<XmlObject> written = new ArrayList<>();
  private double smallest = ExhibitBlock.USUAL_POINTS;

  /** The blocks take the place of the anchor, or else go to the end. */
  BlockSetter(XWPFDocument document, WordStyles styles, @Nullable XmlObject anchor) {
    this.document = document;
    this.styles = styles;
    this.anchor = anchor;
    this.width =
        Stream.of(WordXml.find(document.getDocument(), "sectPr"))
            .map(CTSectPr.class::cast)
            .filter(
                section ->
                    anchor == null
                        ? WordXml.around(section, "p") == null
                        : WordXml.isBefore(anchor, section))
            .filter(section -> section.isSetPgSz() && section.isSetPgMar())
            .findFirst()
            .map(BlockSetter::textWidth)
            .orElse(FULL_WIDTH);
  }

  private static int textWidth(CTSectPr section) {
    return (int)
        Units.toDXA(
            POIXMLUnits.parseLength(section.getPgSz().xgetW())
                - POIXMLUnits.parseLength(section.getPgMar().xgetLeft())
                - POIXMLUnits.parseLength(section.getPgMar().xgetRight()));
  }

  /** Returns the size of the smallest type in a table. */
  double set(List<ExhibitBlock> blocks) {
    boolean afterTable = false;
    for (ExhibitBlock block : blocks) {
      if (block instanceof Table table) {
        // Word joins two tables that nothing parts.
        if (afterTable) {
          paragraph("ExhibitGap");
        }
        table(table);
      } else if (block instanceof Paragraph text) {
        new WordRuns(Look.TEXT, false, ExhibitBlock.USUAL_POINTS, VerticalAlign.BASELINE)
            .write(paragraph(styleOf(text.style())), text.text());
      }
      afterTable = block instanceof Table;
    }
    if (anchor != null) {
      written.forEach(block -> WordXml.moveBefore(block, anchor));
      boolean holdsNothing =
          WordXml.text(anchor).isBlank()
              && Stream.of("sectPr", "drawing", "pict", "br")
                  .allMatch(name -> WordXml.find(anchor, name).length == 0);
      if (holdsNothing) {
        WordXml.remove(anchor);
      }
    }
    return smallest;
  }

  private static String styleOf(Style style) {
    return switch (style) {
      case TITLE -> "Title";
      case HEADING -> "Heading1";
      case BODY -> "Normal";
      case CONCLUSION -> "ExhibitConclusion";
      case NOTE -> "ExhibitNote";
      case CLOSING -> "ExhibitClosing";
    };
  }

  private XWPFParagraph paragraph(String style) {
    XWPFParagraph paragraph = document.createParagraph();
    paragraph.setStyle(styles.id(style));
    written.add(paragraph.getCTP());
    return paragraph;
  }

  private void table(Table block) {
    XWPFTable table = document.createTable();
    written.add(table.getCTTbl());
    table.removeRow(0);
    table.getCTTbl().getTblPr().unsetTblBorders();
    table.setStyleID(styles.id("ExhibitTable"));
    List<Integer> widths = block.shares().stream().map(share -> (int) (share * width)).toList();
    layColumns(table, widths);
    double points =
        Math.min(block.points(), Math.floor(2 * block.fitting() * width / FULL_WIDTH) / 2);
    smallest = Math.min(smallest, points);
    block
        .head()
        .forEach(boxes -> row(table, widths, boxes, points, true, true).setRepeatHeader(true));
    block.body().forEach(boxes -> row(table, widths, boxes, points, false, block.whole()));
  }

  private static String twips(List<Integer> widths) {
    return Integer.toString(widths.stream().mapToInt(each -> each).sum());
  }

  static void layColumns(XWPFTable table, List<Integer> widths) {
    table.setWidth(twips(widths));
    table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
    CTTblGrid grid = CTTblGrid.Factory.newInstance();
    widths.forEach(each -> grid.addNewGridCol().setW(BigInteger.valueOf(each)));
    table.getCTTbl().setTblGrid(grid);
  }

  private XWPFTableRow row(
      XWPFTable table,
      List<Integer> widths,
      List<Box> boxes,
      double points,
      boolean isHead,
      boolean keepWithNext) {
    XWPFTableRow row = new XWPFTableRow(table.getCTTbl().addNewTr(), table);
    row.setCantSplitRow(true);
    if (boxes.get(0).look() == Look.SIGNING) {
      row.setHeight(SIGNING_HEIGHT);
    }
    int column = 0;
    for (Box box : boxes) {
      XWPFTableCell cell = row.createCell();
      // Word goes by each cell's own width, and LibreOffice by the grid.
      cell.setWidth(twips(widths.subList(column, column + box.columns())));
      column += box.columns();
      cell.setVerticalAlignment(XWPFTableCell.XWPFVertAlign.CENTER);
      if (box.columns() > 1) {
        cell.getCTTc().getTcPr().addNewGridSpan().setVal(BigInteger.valueOf(box.columns()));
      }
      boolean shaded = isHead || box.look() == Look.LABEL;
      if (shaded) {
        cell.setColor("ECECEC");
      }
      XWPFParagraph paragraph = cell.getParagraphArray(0);
      boolean left =
          box.look() == Look.TEXT
              || box.look() == Look.SIGNING
              || (box.look() == Look.LABEL && !isHead);
      paragraph.setStyle(styles.id(left ? "ExhibitCell" : "ExhibitNumber"));
      if (keepWithNext) {
        paragraph.setKeepNext(true);
      }
      new WordRuns(box.look(), shaded, points, VerticalAlign.BASELINE).write(paragraph, box.text());
    }
    return row;
  }
}
