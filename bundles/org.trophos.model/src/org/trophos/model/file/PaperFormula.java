package org.trophos.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.Token;

/** A formula as on paper, with the signs of its products put in, and x(t − τ) as a delay. */
final class PaperFormula {
  private static final Set<String> AFTER_DIVISOR = Set.of("*", "+", "-", ",", "<", "<=", ">", ">=");

  private final String typed;
  private final Vocabulary names;
  private final List<Token> tokens;
  private final StringBuilder text = new StringBuilder();

  /** For each character of the text, its offset in what was typed. */
  private final List<Integer> origins = new ArrayList<>();

  private final List<FormulaException> faults = new ArrayList<>();
  private final Deque<Bracket> open = new ArrayDeque<>(List.of(new Bracket(false)));
  private int copied;

  /** What is being read within a pair of brackets. */
  private static final class Bracket {
    /** The lag of x(t − a − b) is a + b. */
    private final boolean lag;

    /** No sign is put in after a divisor: a/b c could mean two things. */
    private boolean dividing;

    Bracket(boolean lag) {
      this.lag = lag;
    }
  }

  PaperFormula(String typed, Vocabulary names) {
    this.typed = typed;
    this.names = names;
    tokens = Token.split(typed);
    int i = 0;
    while (i < tokens.size()) {
      if (i > 0 && !open.getFirst().dividing && isProduct(tokens.get(i - 1), tokens.get(i))) {
        insert("*", copied);
        copied = tokens.get(i).offset();
      }
      i += isTimed(i) ? timed(i) : plain(i);
    }
  }

  /** What a file should hold for a formula that has been typed into a field of its own. */
  static String spelt(String typed, Vocabulary names) throws ModelException {
    PaperFormula formula = new PaperFormula(typed.strip(), names);
    if (!formula.faults.isEmpty()) {
      throw new ModelException(formula.faults.getFirst().getMessage());
    }
    return formula.text();
  }

  String text() {
    return text.toString();
  }

  /** Those that the reader of files would miss or word less well, placed in what was typed. */
  List<FormulaException> faults() {
    return faults;
  }

  /** Where a part of the text was typed. */
  Span typed(int offset, int length) {
    int start = origins.get(offset);
    return new Span(start, origins.get(offset + length - 1) + 1 - start);
  }

  private boolean isTimed(int i) {
    if (i + 3 >= tokens.size()
        || !tokens.get(i + 1).text().equals("(")
        || !names.isTime(tokens.get(i + 2).text())) {
      return false;
    }
    String name = tokens.get(i).text();
    String next = tokens.get(i + 3).text();
    // Nobody means a product by r(t), even while r is still a number.
    return names.changing().contains(name)
        ? next.matches("[-+)]")
        : next.equals(")") && names.isFactor(name) && !names.isFunction(name);
  }

  /** Reads x(t), or the start of x(t − τ), and says how many words that took. */
  private int timed(int i) {
    Token name = tokens.get(i);
    Token sign = tokens.get(i + 3);
    String x = name.text();
    if (tokens.get(i + 1).offset() > end(name) || sign.text().equals("+")) {
      faults.add(
          new FormulaException(
              "write %s(t - tau), with no blank before the bracket, for an earlier value, and %s*(…) for a product"
                  .formatted(x, x),
              name));
      return plain(i);
    }
    copyTo(name.offset());
    if (sign.text().equals(")")) {
      copyTo(end(name));
      copied = end(sign);
    } else {
      insert("delay(", name.offset());
      copyTo(end(name));
      insert(", ", sign.offset());
      copied = tokens.get(i + 4).offset();
      open.push(new Bracket(true));
    }
    return 4;
  }

  private int plain(int i) {
    Token token = tokens.get(i);
    String word = token.text();
    if (word.equals("e") && tokens.get(i + 1).text().equals("^") && !names.owns(word)) {
      faults.add(new FormulaException("write exp(…) for a power of e", token));
    }
    if (open.getFirst().lag && word.matches("[-+]") && endsTerm(tokens.get(i - 1))) {
      copyTo(token.offset());
      insert(word.equals("-") ? "+" : "-", copied++);
    }
    copyTo(end(token));
    if (word.equals("(")) {
      open.push(new Bracket(false));
    } else if (word.equals(")") && open.size() > 1) {
      open.pop();
    } else if (word.equals("/") || AFTER_DIVISOR.contains(word) || names.isConnective(word)) {
      open.getFirst().dividing = word.equals("/");
    }
    return 1;
  }

  private boolean isProduct(Token left, Token right) {
    if (right.text().equals("(")) {
      return endsTerm(left) && (left.kind() != Token.Kind.NAME || names.isFactor(left.text()));
    }
    return endsTerm(left) && isName(right);
  }

  private boolean endsTerm(Token token) {
    return isName(token) || token.kind() == Token.Kind.NUMBER || token.text().equals(")");
  }

  private boolean isName(Token token) {
    return token.kind() == Token.Kind.NAME && !names.isConnective(token.text());
  }

  private void copyTo(int end) {
    for (; copied < end; copied++) {
      text.append(typed.charAt(copied));
      origins.add(copied);
    }
  }

  private void insert(String words, int origin) {
    text.append(words);
    origins.addAll(Collections.nCopies(words.length(), origin));
  }

  private static int end(Token token) {
    return token.offset() + token.length();
  }
}
