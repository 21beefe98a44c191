package org.sarcheck.render.docx;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import org.sarcheck.io.ShippedText;

/** The styles of an exhibit. Where a template has one of the same name, that one is used. */
final class WordStyles {
  private final Map<String, String> ids = new HashMap<>();

  WordStyles(XWPFDocument document) {
    XWPFStyles present = document.createStyles();
    for (CTStyle style : shipped().getStyleList()) {
      String id = style.getStyleId();
      XWPFStyle own =
          present.getStyles().stream()
              .filter(
                  each ->
                      style.getName().getVal().equalsIgnoreCase(each.getName())
                          || id.equals(each.getStyleId()))
              .findFirst()
              .orElse(null);
      if (own == null) {
        // Word translates the ids of its own styles, and keeps their names.
        if (style.isSetBasedOn()) {
          style.getBasedOn().setVal(id(style.getBasedOn().getVal()));
        }
        present.addStyle(new XWPFStyle(style, present));
      }
      ids.put(id, own == null ? id : own.getStyleId());
    }
  }

  /** The document's id for a style of {@code styles.xml}. */
  String id(String shipped) {
    return Objects.requireNonNull(ids.get(shipped));
  }

  private static CTStyles shipped() {
    try {
      return StylesDocument.Factory.parse(ShippedText.of("org/sarcheck/render/docx/styles.xml"))
          .getStyles();
    } catch (XmlException e) {
      throw new IllegalStateException(e);
    }
  }
}
