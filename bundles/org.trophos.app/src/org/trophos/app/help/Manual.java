package org.trophos.app.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.framework.FrameworkUtil;

/** The README, and then the pages that its last table lists, in that order. */
record Manual(List<Chapter> chapters) {
  /** A stretch of a chapter's text. */
  record Place(int chapter, int start, int end) {}

  static Manual read() throws IOException {
    Chapter front = chapter("README.md");
    List<Chapter> chapters = new ArrayList<>(List.of(front));
    for (String path :
        front.lines().stream()
            .skip(front.lineOf("documentation"))
            .flatMap(line -> line.runs().stream())
            .map(run -> run.link().split("#")[0])
            .filter(link -> !link.isEmpty())
            .distinct()
            .toList()) {
      chapters.add(chapter(path));
    }
    return new Manual(chapters);
  }

  private static Chapter chapter(String path) throws IOException {
    URL entry = FrameworkUtil.getBundle(Manual.class).getResource("manual/" + path);
    if (entry == null) {
      throw new IOException(path + " is missing");
    }
    try (InputStream content = entry.openStream()) {
      return new Chapter(path, new String(content.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** The top of the page or the heading that a link names. */
  Optional<Place> target(String link) {
    String[] parts = link.split("#", 2);
    return IntStream.range(0, chapters.size())
        .filter(k -> chapters.get(k).path().equals(parts[0]))
        .mapToObj(
            k -> {
              Chapter chapter = chapters.get(k);
              int offset =
                  chapter.lines().stream()
                      .limit(parts.length == 1 ? 0 : chapter.lineOf(parts[1]))
                      .mapToInt(line -> line.text().length() + 1)
                      .sum();
              return new Place(k, offset, offset);
            })
        .findFirst();
  }

  /** The next place with these words, in any letter case, going round the whole manual. */
  Optional<Place> find(String words, Place after) {
    Pattern pattern =
        Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    for (int step = 0; step <= chapters.size(); step++) {
      int index = (after.chapter() + step) % chapters.size();
      Matcher matcher = pattern.matcher(chapters.get(index).text());
      if (matcher.find(step == 0 ? after.end() : 0)) {
        return Optional.of(new Place(index, matcher.start(), matcher.end()));
      }
    }
    return Optional.empty();
  }
}
