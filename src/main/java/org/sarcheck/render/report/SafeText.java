package org.sarcheck.render.report;

import gg.jte.TemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarcheck.render.PlainText;

/** Every value that a template prints passes here, so none can act on the page or break its XML. */
public final class SafeText extends OwaspHtmlTemplateOutput {

  /**
   * The last letter of a right-to-left name, which would otherwise reorder the numbers after it.
   */
  private static final Pattern RIGHT_TO_LEFT_END =
      Pattern.compile("[\\p{IsHebrew}\\p{IsArabic}]\\p{M}*+(?! *[\\p{IsHebrew}\\p{IsArabic}])");

  private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200e);

  private final UnaryOperator<String> spelling;

  public SafeText(TemplateOutput output, UnaryOperator<String> spelling) {
    super(output);
    this.spelling = spelling;
  }

  @Override
  public void writeUserContent(@Nullable String text) {
    if (text != null) {
      String plain = PlainText.forXml(text);
      super.writeUserContent(
          RIGHT_TO_LEFT_END.matcher(spelling.apply(plain)).replaceAll("$0" + LEFT_TO_RIGHT_MARK));
    }
  }
}
