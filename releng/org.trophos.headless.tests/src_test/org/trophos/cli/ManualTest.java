package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the manual tells a reader to do. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("trophos.root"));
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  @Test
  void theExampleAndTheTutorialsPrintWhatTheyQuote() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    String text =
        readme.substring(readme.indexOf("## An example"))
            + Files.readString(ROOT.resolve("docs/tutorial.md"));
    StringBuilder output = new StringBuilder();
    int quotes = 0;
    // As in a terminal, where analyze is brief.
    System.setProperty("trophos.screen", "true");
    try {
      for (MatchResult block : BLOCK.matcher(text).results().toList()) {
        switch (block.group(1)) {
          case "toml" -> Files.writeString(folder.resolve("pond.toml"), block.group(2));
          case "sh" -> {
            output.setLength(0);
            block.group(2).replace("\\\n", "").lines().map(this::run).forEach(output::append);
          }
          default -> {
            assertQuotes(block.group(2), output.toString());
            quotes++;
          }
        }
      }
    } finally {
      System.clearProperty("trophos.screen");
    }
    assertTrue(quotes >= 10, "the blocks were found");
    assertTrue(Files.readString(folder.resolve("diagram.svg")).contains("<svg"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || link.group(2) != null && !anchors(target).contains(link.group(2))) {
          broken.add(page.getFileName() + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  /** The workbench's Help has only the pages that are listed there. */
  @Test
  void theReadmeListsEveryPage() throws IOException {
    String list = Files.readString(ROOT.resolve("README.md")).split("## Documentation")[1];
    assertEquals(
        List.of(ROOT.resolve("README.md")),
        pages().stream().filter(page -> !list.contains(page.getFileName() + ")")).toList());
  }

  private String run(String command) {
    String[] words = command.strip().split(" +");
    assertEquals("./trophos", words[0]);
    Run run = Run.of(Arrays.stream(words).skip(1).map(this::locate).toArray(String[]::new));
    assertEquals(0, run.status(), command + "\n" + run.err());
    return run.out();
  }

  private String locate(String word) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word).toString();
    }
    return word.matches("[\\w-]+\\.[a-z]+") ? folder.resolve(word).toString() : word;
  }

  /** Each line of the quote, and each part between ellipses, follows the one before. */
  private static void assertQuotes(String quote, String output) {
    String printed = output.replaceAll("\\s+", " ");
    int from = 0;
    for (String part : quote.split("[\n…]")) {
      String words = part.strip().replaceAll("\\s+", " ");
      from = printed.indexOf(words, from);
      assertTrue(from >= 0, "'" + words + "' is not in:\n" + output);
      from += words.length();
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("docs")))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "code");
  }

  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
        .map(line -> line.strip().replace(' ', '-'))
        .toList();
  }
}
