package org.trophos.app.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.trophos.app.help.Line.Face;
import org.trophos.app.help.Line.Kind;
import org.trophos.app.help.Line.Run;

/** One Markdown page as lines. Pictures are left out. */
final class Chapter {
  /** In characters: all columns but the last, which wraps; or all of them. */
  private static final int LEADING_COLUMNS = 42;

  private static final int WHOLE_ROW = 80;

  private final String path;
  private final List<Line> lines = new ArrayList<>();

  Chapter(String path, String markdown) {
    this.path = path;
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    for (Node block : children(parser.parse(markdown))) {
      int before = lines.size();
      add(block);
      if (lines.size() > before) {
        lines.add(new Line(Kind.GAP, List.of()));
      }
    }
  }

  String path() {
    return path;
  }

  List<Line> lines() {
    return lines;
  }

  String title() {
    return lines.getFirst().text();
  }

  String text() {
    return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
  }

  /** The heading with this anchor, as GitHub spells anchors, or else the top. */
  int lineOf(String anchor) {
    return IntStream.range(0, lines.size())
        .filter(k -> lines.get(k).kind() == Kind.HEADING || lines.get(k).kind() == Kind.SUBHEADING)
        .filter(k -> anchor.equals(anchorOf(lines.get(k).text())))
        .findFirst()
        .orElse(0);
  }

  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private void add(Node block) {
    switch (block) {
      case Heading heading ->
          lines.add(new Line(Kind.values()[Math.min(heading.getLevel(), 3) - 1], runs(heading)));
      case FencedCodeBlock code ->
          code.getLiteral()
              .lines()
              .forEach(text -> lines.add(new Line(Kind.CODE, List.of(new Run(text, Face.CODE)))));
      case ListBlock list -> addList(list);
      case TableBlock table -> addTable(table);
      default -> {
        List<Run> runs = runs(block);
        if (!runs.isEmpty()) {
          lines.add(new Line(Kind.TEXT, runs));
        }
      }
    }
  }

  private void addList(ListBlock list) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : children(list)) {
      List<Run> runs = runs(item);
      runs.addFirst(new Run(number == 0 ? "•\t" : number++ + ".\t", Face.PLAIN));
      lines.add(new Line(Kind.ITEM, runs));
    }
  }

  private void addTable(TableBlock table) {
    List<List<List<Run>>> rows =
        children(table).stream()
            .flatMap(section -> children(section).stream())
            .map(row -> children(row).stream().map(this::runs).toList())
            .toList();
    int[] widths =
        IntStream.range(0, rows.getFirst().size())
            .map(k -> rows.stream().mapToInt(row -> Line.text(row.get(k)).length()).max().orElse(0))
            .toArray();
    int whole = IntStream.of(widths).sum();
    if (whole <= WHOLE_ROW || whole - widths[widths.length - 1] <= LEADING_COLUMNS) {
      addGrid(rows);
    } else {
      rows.stream().skip(1).forEach(row -> addStacked(rows.getFirst(), row));
    }
  }

  private void addGrid(List<List<List<Run>>> rows) {
    for (List<List<Run>> row : rows) {
      List<Run> runs = new ArrayList<>();
      for (List<Run> cell : row) {
        runs.addAll(row == rows.getFirst() ? List.of(new Run(Line.text(cell), Face.LABEL)) : cell);
        runs.add(new Run("\t", Face.PLAIN));
      }
      runs.removeLast();
      lines.add(new Line(Kind.ROW, runs, rows));
    }
  }

  private void addStacked(List<List<Run>> header, List<List<Run>> row) {
    lines.add(new Line(Kind.TERM, row.getFirst()));
    for (int k = 1; k < row.size(); k++) {
      List<Run> runs = new ArrayList<>(row.get(k));
      if (!runs.isEmpty()) {
        if (row.size() > 2) {
          runs.addFirst(new Run(Line.text(header.get(k)) + ": ", Face.LABEL));
        }
        lines.add(new Line(Kind.DETAIL, runs));
      }
    }
  }

  private List<Run> runs(Node parent) {
    List<Run> runs = new ArrayList<>();
    collect(parent, Face.PLAIN, "", runs);
    return runs;
  }

  private void collect(Node parent, Face face, String link, List<Run> runs) {
    for (Node node : children(parent)) {
      switch (node) {
        case Text text -> runs.add(new Run(text.getLiteral(), face, link));
        case Code code -> runs.add(new Run(code.getLiteral(), Face.CODE, link));
        case SoftLineBreak blank -> runs.add(new Run(" ", face, link));
        case Emphasis emphasis -> collect(emphasis, Face.ITALIC, link, runs);
        case StrongEmphasis strong -> collect(strong, Face.BOLD, link, runs);
        case Link inner -> collect(inner, face, resolve(inner.getDestination()), runs);
        case Image image -> {}
        default -> collect(node, face, link, runs);
      }
    }
  }

  /** A link to anything but a page, such as a source file, becomes plain text. */
  private String resolve(String destination) {
    String target = URI.create(path).resolve(destination).toString();
    return target.matches("[\\w/-]+\\.md(#.*)?") ? target : "";
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }
}
