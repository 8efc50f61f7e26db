package org.trophos.model.file;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts between offsets and line numbers, which count from 1, for any kind of line ending. */
final class Lines {
  private static final Pattern BREAK = Pattern.compile("\r\n|[\r\n]");

  private final String text;
  private final int[] starts;
  private final boolean hasSurrogates;

  Lines(String text) {
    this.text = text;
    hasSurrogates = text.codePointCount(0, text.length()) < text.length();
    starts =
        IntStream.concat(IntStream.of(0), BREAK.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  int count() {
    return starts.length;
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The line without its ending. */
  Span span(int line) {
    int index = Math.clamp(line, 1, count()) - 1;
    int start = starts[index];
    int end = index + 1 < count() ? starts[index + 1] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(start, end - start);
  }

  /** The offset of the place so many code points into a line, or of its end. */
  int advance(Span line, int count) {
    return hasSurrogates
        ? text.offsetByCodePoints(
            line.offset(), Math.min(count, text.codePointCount(line.offset(), line.end())))
        : line.offset() + Math.min(count, line.length());
  }

  String text(int line) {
    Span span = span(line);
    return text.substring(span.offset(), span.end());
  }

  /** The line ending that the text uses. */
  String separator() {
    return count() > 1 ? text.substring(span(1).end(), starts[1]) : "\n";
  }
}
