package org.trophos.ui.editor.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;
import org.trophos.ui.Palette;

/**
 * Colours whole lines of a model file: comments, tables, keys, numbers, and the calls and
 * connectives in formulas.
 */
@NonNullByDefault({})
final class Highlighter implements ITokenScanner {
  private static final Pattern WORD =
      Pattern.compile(
          "(?<table>^\\h*\\[.*?]]?)|(?<key>(?:^|(?<=[{,]))\\h*(?:[\\p{L}\\d_.-]++|\"[^\"\\r\\n]*+\")(?=\\h*=))|(?<quote>\")|(?<comment>#)"
              + "|(?<call>[\\p{L}_][\\p{L}\\d_]*+(?=\\()|(?:and|or|not)(?![\\p{L}\\d_]))|[\\p{L}_][\\p{L}\\d_]*+|(?<number>\\d[\\d.]*+(?:[eE][-+]?\\d+)?)|\\\\.|(?<end>\\R)|.",
          Pattern.MULTILINE);

  private Matcher word = WORD.matcher("");
  private int start;
  private boolean inString;
  private boolean inComment;

  @Override
  public void setRange(IDocument document, int offset, int length) {
    try {
      word = WORD.matcher(document.get(offset, length));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    start = offset;
    inString = false;
    inComment = false;
  }

  @Override
  public IToken nextToken() {
    if (!word.find()) {
      return Token.EOF;
    }
    if (is("end")) {
      inString = false;
      inComment = false;
    }
    inComment |= is("comment") && !inString;
    inString ^= is("quote");
    if (inComment) {
      return token(Palette.MUTED, SWT.ITALIC);
    }
    if (inString || is("quote")) {
      return token(Palette.GREEN, is("call") ? SWT.BOLD : SWT.NORMAL);
    }
    if (is("table") || is("key")) {
      return token(Palette.BLUE, is("table") ? SWT.BOLD : SWT.NORMAL);
    }
    return token(is("number") ? Palette.RED : Palette.TEXT, SWT.NORMAL);
  }

  @Override
  public int getTokenOffset() {
    return start + word.start();
  }

  @Override
  public int getTokenLength() {
    return word.end() - word.start();
  }

  private boolean is(String group) {
    return word.group(group) != null;
  }

  private static IToken token(Palette colour, int style) {
    return new Token(new TextAttribute(colour.color(), null, style));
  }
}
