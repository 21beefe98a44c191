package org.sarcheck.web;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Market;
import org.sarcheck.io.ShippedText;
import org.sarcheck.view.Wording;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * Words a message for the page, which has fields and buttons where the terminal has flags. A flag
 * that a message offers with its value becomes an answer that can be pressed.
 */
final class PageWords {
  /**
   * One way to settle a question.
   *
   * @param option a parameter of {@code PUT source}
   * @param value null where only the user can give it
   */
  record Answer(String label, String option, @Nullable String value) {}

  /** The fields of the routes that hold the program's own sentences. */
  private static final Set<String> SENTENCES =
      Set.of("message", "notices", "use", "place", "cautions", "warnings", "read_only");

  /** A user's text stands in double quotes, and is passed over. */
  private static final Pattern FLAG =
      Pattern.compile(
          "\"[^\"]*\"|(?<lead>[Ss]ay |as in )?(?<![\\w-])--(?<name>column|distance|gain|frequency|power"
              + "|exposure|population|simultaneous|sheet|allow-locked|guidance|market)\\b"
              + "(?: '(?<quoted>[^']*)'| (?<word>none|extremity|occupational)\\b)?");

  private static final Map<String, String> WORDS =
      ShippedText.lines("org/sarcheck/web/page-words.txt").stream()
          .map(line -> line.split(" ?=> ?", 2))
          .collect(
              Collectors.toMap(pair -> pair[0], pair -> pair[1], (a, b) -> a, LinkedHashMap::new));

  /** The same as {@link Api#JSON}, with every sentence worded for the page. */
  static final JsonMapper JSON =
      Api.JSON
          .rebuild()
          .addModule(new SimpleModule().addSerializer(String.class, new SentenceWriter()))
          .build();

  private PageWords() {}

  private static final class SentenceWriter extends ValueSerializer<String> {
    @Override
    public void serialize(String text, JsonGenerator json, SerializationContext context) {
      TokenStreamContext at = json.streamWriteContext();
      String field = (at.inArray() ? at.getParent() : at).currentName();
      json.writeString(field != null && SENTENCES.contains(field) ? of(text) : text);
    }
  }

  static String of(String message) {
    Matcher flags = FLAG.matcher(reworded(message));
    return flags.replaceAll(any -> Matcher.quoteReplacement(inWords(flags)));
  }

  static List<Answer> answers(String message) {
    Set<Answer> answers = new LinkedHashSet<>();
    for (Matcher flags = FLAG.matcher(reworded(message)); flags.find(); ) {
      if (flags.group("name") != null && !flags.group("name").matches("guidance|market")) {
        answers.add(answer(flags));
      }
    }
    answers.removeIf(answer -> answer.value() == null && answer.option().equals("column"));
    return List.copyOf(answers);
  }

  /** What a field or a column's role is called. */
  static String label(String name) {
    return WORDS.getOrDefault("[" + name + "]", name.replaceAll("[._]", " "));
  }

  static String label(Market market) {
    String id = market.id().length() > 2 ? market.id() : market.id().toUpperCase(Locale.ROOT);
    return id.isEmpty()
        ? "Own packs"
        : id + (market.authority().isEmpty() ? "" : " (" + market.authority() + ")");
  }

  private static String reworded(String message) {
    String text = message;
    for (Map.Entry<String, String> phrase : WORDS.entrySet()) {
      text =
          phrase.getKey().startsWith("[") ? text : text.replace(phrase.getKey(), phrase.getValue());
    }
    return text.strip();
  }

  private static String inWords(Matcher flag) {
    if (flag.group("name") == null) {
      return flag.group();
    }
    Answer answer = answer(flag);
    String lead = Objects.toString(flag.group("lead"), "");
    String example = flag.group("quoted");
    if (answer.value() == null && example != null) {
      return answer.option().equals("column") ? "in the lists above the column" : lead + example;
    }
    return lead.replace("Say", "Choose").replace("say", "choose") + "“" + answer.label() + "”";
  }

  /** A value that is only an example, such as a distance, never becomes an answer. */
  private static Answer answer(Matcher flag) {
    String name = flag.group("name");
    String value = flag.group(flag.group("quoted") == null ? "word" : "quoted");
    String label = Wording.capital(label(name));
    if (name.equals("allow-locked")) {
      return new Answer(label, "allow_locked", "true");
    }
    if (value == null
        || name.matches("distance|gain|frequency|power")
        || value.matches(".*=(FIELD|claimed.FIGURE|\\w+ at .*)")) {
      return new Answer(label, name, null);
    }
    int split = value.lastIndexOf('=');
    if (!name.equals("column") || split < 0) {
      return new Answer(label + ": " + value, name, value);
    }
    String[] role = value.substring(split + 1).split(" ", 2);
    String unit = role.length < 2 ? "" : (role[1].startsWith("at ") ? " " : " in ") + role[1];
    return new Answer(value.substring(0, split) + ": " + label(role[0]) + unit, name, value);
  }
}
