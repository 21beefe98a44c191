package org.sarcheck.report;

import gg.jte.TemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarcheck.output.PlainText;

/** Every value that a template prints passes here, so none can act on the page or break its XML. */
final class SafeText extends OwaspHtmlTemplateOutput {
  private static final Pattern NO_CHARACTER = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final UnaryOperator<String> spelling;

  SafeText(TemplateOutput output, UnaryOperator<String> spelling) {
    super(output);
    this.spelling = spelling;
  }

  @Override
  public void writeUserContent(@Nullable String text) {
    if (text != null) {
      String plain = NO_CHARACTER.matcher(PlainText.of(text)).replaceAll("\uFFFD");
      super.writeUserContent(spelling.apply(plain));
    }
  }
}
