package org.sarcheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.sarcheck.decision.Guidance;
import org.sarcheck.rulebook.Draft;
import org.sarcheck.view.ResultView;

/** Holds what was released. With -Dseal, it first adds today's packs and API to the lists. */
class ReleasesTest {
  private static final Path PACKS =
      Path.of("src/main/resources/org/sarcheck/rulebook/released-packs.txt");
  private static final Path API = Path.of("src/test/resources/org/sarcheck/released-api.txt");
  private static final String SEAL =
      "If the change is meant, run: mvn -Dquick test -Dtest=ReleasesTest -Dseal";

  @Test
  void theShippedPacksAreSealed() throws IOException {
    List<String> today =
        Devices.RULES.guidance().stream()
            .map(pack -> pack.id() + " " + pack.market().id() + " " + pack.sha256())
            .toList();

    assertThat(sealed(PACKS, today)).as("rules/ was edited. " + SEAL).containsAll(today);
  }

  @Test
  void theReleasedApiIsAllThere() throws IOException {
    List<String> today = api();
    List<String> released = sealed(API, today);

    assertThat(today).as("A released member is gone").containsAll(released);
    assertThat(released).as("The API has grown. " + SEAL).containsAll(today);
  }

  @Test
  void aStoredRulesFolderLoadsAsReleasedAndJudgesAsTheShippedOneDoes() throws IOException {
    Sarcheck stored = Sarcheck.of(stored());

    assertThat(stored.guidance()).extracting(Guidance::modified).containsOnly(false);
    assertThat(stored.market("us"))
        .extracting(Guidance::id)
        .containsExactly(Devices.D01, Devices.D04);
    assertThat(stored.market("us"))
        .extracting(pack -> pack.presentation().notice())
        .containsOnly("Not an FCC determination");
    assertThat(verdicts(stored, Devices.D01, Devices.D04))
        .isEqualTo(verdicts(Devices.RULES, Devices.D01, Devices.D04));
  }

  @Test
  void storedPacksFindTheirIncludesInANewExport() throws IOException {
    Map<String, String> export = new HashMap<>(Devices.RULES.ruleFiles());
    stored()
        .forEach(
            (path, text) -> {
              if (!path.startsWith("common/")) {
                export.put("my-" + path, text);
              }
            });

    assertThat(
            verdicts(Sarcheck.of(export), "my-in-house", "my-" + Devices.D01, "my-" + Devices.D04))
        .isEqualTo(verdicts(Sarcheck.of(stored()), "in-house", Devices.D01, Devices.D04));
  }

  @Test
  void everyStoredFileCanStillBeIncludedByName() throws IOException {
    for (String pack : List.of(Devices.D01, Devices.D04)) {
      String includes =
          stored().keySet().stream()
              .filter(
                  path ->
                      path.endsWith(".drl")
                          && (path.startsWith("common/") || path.startsWith(pack)))
              .collect(Collectors.joining(", "));
      Sarcheck byName =
          new Draft()
              .with("mine/pack.yaml", "title: Mine\nedition: one\nincludes: [" + includes + "]")
              .load();

      assertThat(verdicts(byName, "mine")).isEqualTo(verdicts(byName, pack));
    }
  }

  /** Every channel's and group's verdict and clause, over the filed exhibits and the sums. */
  private static List<String> verdicts(Sarcheck rules, String... packs) {
    return Stream.of(
            "exhibits",
            "clauses/d01-sum.yaml",
            "clauses/d01-step-b.yaml",
            "clauses/d01-step-c.yaml",
            "clauses/mpe.yaml",
            "clauses/measured-sar.yaml")
        .flatMap(path -> Sarcheck.read(Path.of("fixtures", path)).stream())
        .flatMap(device -> rules.evaluate(device, List.of(packs)).assessments().stream())
        .flatMap(each -> ResultView.of(each).rows())
        .map(row -> row.subject() + " " + row.decision().verdict() + " " + row.decision().clause())
        .toList();
  }

  private static Map<String, String> stored() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(ReleasesTest.class.getResourceAsStream("stored-rules-1.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return files;
  }

  private static List<String> sealed(Path list, List<String> today) throws IOException {
    Set<String> lines = new LinkedHashSet<>(Files.readAllLines(list));
    if (System.getProperty("seal") != null && lines.addAll(today)) {
      Files.write(list, lines);
    }
    return List.copyOf(lines);
  }

  private static List<String> api() {
    return new ClassFileImporter()
        .importPath("target/classes/org/sarcheck").stream()
            .filter(
                type ->
                    type.getPackageName().matches("org\\.sarcheck(\\.(device|decision|problem))?"))
            .map(type -> type.reflect())
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(
                type ->
                    Stream.<Member[]>of(
                        type.getConstructors(),
                        type.getDeclaredMethods(),
                        type.getDeclaredFields()))
            .flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
            .map(
                member ->
                    member instanceof Executable call ? call.toGenericString() : member.toString())
            .map(
                text ->
                    text.replaceAll("public |final |org\\.sarcheck\\.|java\\.(lang|util)\\.", ""))
            .sorted()
            .toList();
  }
}
