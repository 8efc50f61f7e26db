package org.trophos.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.trophos.model.formula.Token;

/**
 * A formula as on paper, with the signs of its products put in.
 *
 * @param origins for each character of the text, its offset in what was typed
 */
record PaperFormula(String text, List<Integer> origins) {

  /** The predicate tells a name that multiplies a bracket from one that is called with it. */
  static PaperFormula of(String typed, Predicate<String> isFactor) {
    StringBuilder text = new StringBuilder();
    List<Integer> origins = new ArrayList<>();
    List<Token> tokens = Token.split(typed);
    // For each open bracket, whether a divisor is being read: a/b c could mean two things.
    Deque<Boolean> dividing = new ArrayDeque<>(List.of(false));
    int copied = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (i > 0 && !dividing.getFirst() && isProduct(tokens.get(i - 1), token, isFactor)) {
        text.append('*');
        origins.add(copied);
        copied = token.offset();
      }
      for (; copied < token.offset() + token.length(); copied++) {
        text.append(typed.charAt(copied));
        origins.add(copied);
      }
      follow(token.text(), dividing);
    }
    return new PaperFormula(text.toString(), origins);
  }

  /** Where a part of the text was typed. */
  Span typed(int offset, int length) {
    int start = origins.get(offset);
    return new Span(start, origins.get(offset + length - 1) + 1 - start);
  }

  private static void follow(String word, Deque<Boolean> dividing) {
    switch (word) {
      case "(" -> dividing.push(false);
      case ")" -> {
        if (dividing.size() > 1) {
          dividing.pop();
        }
      }
      case "/", "*", "+", "-", "," -> {
        dividing.pop();
        dividing.push(word.equals("/"));
      }
      default -> {}
    }
  }

  private static boolean isProduct(Token left, Token right, Predicate<String> isFactor) {
    boolean opens = right.text().equals("(");
    if (left.kind() == Token.Kind.NAME) {
      return opens ? isFactor.test(left.text()) : right.kind() == Token.Kind.NAME;
    }
    return (left.kind() == Token.Kind.NUMBER || left.text().equals(")"))
        && (opens || right.kind() == Token.Kind.NAME);
  }
}
