package org.sarcheck.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;

/** What the library's own classes do not reach: text boxes, all sections, and moving a block. */
final class WordXml {
  private static final String SPACE =
      "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

  private WordXml() {}

  /** Every element of this name at any depth, in order. */
  static XmlObject[] find(XmlObject within, String name) {
    return within.selectPath("declare namespace w='" + SPACE + "' .//w:" + name);
  }

  /** The nearest element of this name around another. */
  static @Nullable XmlObject around(XmlObject inner, String name) {
    try (XmlCursor cursor = inner.newCursor()) {
      while (cursor.toParent()) {
        if (new QName(SPACE, name).equals(cursor.getName())) {
          return cursor.getObject();
        }
      }
      return null;
    }
  }

  /** A paragraph's own pieces of text, without those of a text box that it holds. */
  static List<XmlObject> textsOf(XmlObject paragraph) {
    return Stream.of(find(paragraph, "t"))
        .filter(text -> !isBefore(paragraph, Objects.requireNonNull(around(text, "p"))))
        .toList();
  }

  static <T> List<T> parts(XWPFDocument document, Class<T> kind) {
    return document.getRelations().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static String text(XmlObject element) {
    try (XmlCursor cursor = element.newCursor()) {
      return cursor.getTextValue();
    }
  }

  static void setText(XmlObject element, String text) {
    try (XmlCursor cursor = element.newCursor()) {
      cursor.setTextValue(text);
      cursor.setAttributeText(new QName(XMLConstants.XML_NS_URI, "space"), "preserve");
    }
  }

  static boolean isBefore(XmlObject one, XmlObject other) {
    try (XmlCursor first = one.newCursor();
        XmlCursor second = other.newCursor()) {
      return first.isLeftOf(second);
    }
  }

  static void moveBefore(XmlObject block, XmlObject other) {
    try (XmlCursor from = block.newCursor();
        XmlCursor to = other.newCursor()) {
      from.moveXml(to);
    }
  }

  static void moveToTop(XmlObject block) {
    try (XmlCursor top = block.newCursor()) {
      top.toParent();
      top.toFirstChild();
      if (isBefore(top.getObject(), block)) {
        moveBefore(block, top.getObject());
      }
    }
  }

  static void remove(XmlObject block) {
    try (XmlCursor cursor = block.newCursor()) {
      cursor.removeXml();
    }
  }
}
