package org.sarcheck.rulebook.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntaxCacheTest {
  @TempDir Path folder;

  private static String rule(String name) {
    return "rule \""
        + name
        + "\" @clause(\"1\") when $c : Channel( duty < 1 ) then mark($c, \"x\"); end";
  }

  @Test
  void aStoredTreeEqualsTheParsedOne() {
    SyntaxCache cache = new SyntaxCache(folder);
    Syntax parsed = cache.parse("a.drl", rule("stored"));
    assertThat(cache.stored(SyntaxCache.keyOf("a.drl", rule("stored")))).contains(parsed);
    assertThat(cache.stored(SyntaxCache.keyOf("a.drl", rule("edited")))).isEmpty();
  }

  @Test
  void aDamagedOrHalfWrittenEntryIsNotUsed() throws IOException {
    SyntaxCache cache = new SyntaxCache(folder);
    cache.refresh("a.drl", rule("damaged"));
    String key = SyntaxCache.keyOf("a.drl", rule("damaged"));
    byte[] whole = Files.readAllBytes(folder.resolve(key));
    for (int at = 0; at < whole.length; at += 7) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      Files.write(folder.resolve(key), flipped);
      assertThat(cache.stored(key)).isEmpty();
      Files.write(folder.resolve(key), Arrays.copyOf(whole, at));
      assertThat(cache.stored(key)).isEmpty();
    }
    assertThat(cache.parse("a.drl", rule("damaged")).part(0).text()).isEqualTo("damaged");
    assertThat(folder.resolve(key)).hasBinaryContent(whole);
  }

  @Test
  void anEntryUnderAnotherKeyIsNotUsed() throws IOException {
    SyntaxCache cache = new SyntaxCache(folder);
    cache.refresh("a.drl", rule("one"));
    Files.move(
        folder.resolve(SyntaxCache.keyOf("a.drl", rule("one"))),
        folder.resolve(SyntaxCache.keyOf("a.drl", rule("other"))));
    assertThat(cache.parse("a.drl", rule("other")).part(0).text()).isEqualTo("other");
  }

  @Test
  void anUnwritableCacheOnlyCostsTime() throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    assertThat(new SyntaxCache(notAFolder).parse("a.drl", rule("unwritable")).part(0).text())
        .isEqualTo("unwritable");
  }
}
