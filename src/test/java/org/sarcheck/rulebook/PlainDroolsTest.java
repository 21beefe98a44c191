package org.sarcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.drools.model.codegen.ExecutableModelProject;
import org.junit.jupiter.api.Test;
import org.kie.api.KieServices;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.syntax.Helper;
import org.sarcheck.rulebook.syntax.RuleFiles;

/** sarcheck accepts a part of DRL. This holds that the shipped files are DRL to Drools itself. */
class PlainDroolsTest {
  @Test
  void droolsCompilesTheShippedRulesWithNamedNumbersAsGlobals() {
    KieServices services = KieServices.Factory.get();
    KieFileSystem files = services.newKieFileSystem();
    RuleFiles.shipped().texts().entrySet().stream()
        .filter(file -> file.getKey().endsWith(".drl"))
        .collect(
            Collectors.groupingBy(
                file -> RuleFiles.folderOf(file.getKey()).replace('-', '_'),
                Collectors.mapping(Map.Entry::getValue, Collectors.joining("\n"))))
        .forEach(
            (folder, rules) ->
                files.write(
                    "src/main/resources/" + folder + "/rules.drl",
                    "package " + folder + ";\n" + vocabulary() + rules));
    assertThat(
            services
                .newKieBuilder(files)
                .buildAll(ExecutableModelProject.class)
                .getResults()
                .getMessages(Message.Level.ERROR))
        .isEmpty();
  }

  private static String vocabulary() {
    StringBuilder drl = new StringBuilder("dialect \"mvel\"\n");
    for (Helper helper : Helper.values()) {
      drl.append("import static ")
          .append(Helpers.class.getCanonicalName())
          .append('.')
          .append(helper.word())
          .append(";\n");
    }
    Sarcheck.shipped().guidance().stream()
        .flatMap(pack -> pack.rules().stream())
        .filter(rule -> rule.file().endsWith("named-numbers.csv"))
        .map(RuleInfo::name)
        .distinct()
        .forEach(name -> drl.append("global Double ").append(name).append(";\n"));
    for (FactType type : FactType.values()) {
      drl.append("declare ").append(type.word()).append('\n');
      FactField.of(type)
          .forEach(
              field -> drl.append(field.word()).append(" : ").append(javaType(field)).append('\n'));
      drl.append("end\n");
    }
    return drl.toString();
  }

  private static String javaType(FactField field) {
    return switch (field.kind()) {
      case NUMBER -> "Double";
      case TEXT -> "String";
      case YES_NO -> "boolean";
      case LINK -> "Object";
    };
  }
}
