package org.sarcheck;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter().importPath("target/classes/org/sarcheck");

  /** What each room may use beside device, problem and decision. "api" is the top package. */
  private static final Map<String, String> ROOMS =
      Map.ofEntries(
          Map.entry("device", ""),
          Map.entry("problem", ""),
          Map.entry("decision", ""),
          Map.entry("io", ""),
          Map.entry("claim", ""),
          Map.entry("input", "io claim"),
          Map.entry("rulebook", "io claim"),
          Map.entry("engine", "rulebook claim"),
          Map.entry("api", "input rulebook engine"),
          Map.entry("view", ""),
          Map.entry("whatif", "api view"),
          Map.entry("headroom", "api view whatif"),
          Map.entry("audit", "api view whatif claim"),
          Map.entry("authoring", "api input rulebook view audit"),
          Map.entry("render", "api io claim input rulebook view headroom audit authoring"),
          Map.entry("record", "api io input view render"),
          Map.entry("web", "api io input rulebook view headroom audit authoring render record"),
          Map.entry(
              "cli", "api io input rulebook view headroom audit authoring render record web"));

  static Set<String> rooms() {
    return MAIN.stream()
        .map(type -> (type.getPackageName() + ".api").split("\\.", -1)[2])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void everyPackageIsPlacedHereAndOnTheArchitecturePage() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));

    assertThat(rooms()).isEqualTo(ROOMS.keySet());
    assertThat(MAIN.stream().map(type -> type.getPackageName().replaceAll(".*\\.", "")).distinct())
        .allMatch(name -> name.equals("sarcheck") || page.contains("`" + name + "`"));
  }

  @ParameterizedTest
  @MethodSource("rooms")
  void dataFlowsOneWay(String name) {
    List<String> packages = new ArrayList<>();
    for (String each :
        (name + " device problem decision " + ROOMS.get(name)).strip().split(" ", -1)) {
      packages.add(each.equals("api") ? "org.sarcheck" : "org.sarcheck." + each + "..");
    }
    noClasses()
        .that()
        .resideInAPackage(packages.get(0))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.sarcheck..")
                .and(resideOutsideOfPackages(packages.toArray(String[]::new))))
        .check(MAIN);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void onlyTheParserAndTheMatcherKnowDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..rulebook.syntax", "..engine.drools")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(MAIN);
  }

  @Test
  void theEngineIsReachedThroughTheApiAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.sarcheck", "..engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sarcheck.engine..")
        .check(MAIN);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .map(type -> type.getSimpleName()))
        .doesNotHaveDuplicates();
  }

  @Test
  void noPackAuthorityOrClauseIsNamedInMainCode() throws IOException {
    Set<String> names = new HashSet<>();
    for (Guidance pack : Sarcheck.shipped().guidance()) {
      names.add(pack.id());
      names.add(pack.market().authority());
      pack.rules().stream()
          .map(RuleInfo::clause)
          .filter(clause -> Character.isDigit(clause.charAt(0)))
          .forEach(names::add);
    }
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(java|jte|js|html|css)")).toList()) {
        String source = Files.readString(file);
        assertThat(names)
            .as(file.toString())
            .noneMatch(
                name ->
                    Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?!\\w)")
                        .matcher(source)
                        .find());
      }
    }
  }
}
