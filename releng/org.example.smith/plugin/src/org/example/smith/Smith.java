package org.example.smith;

import java.util.List;
import org.trophos.api.ResponseFunction;
import org.trophos.api.Term;

/** Smith's response, a·x/√(b² + x²). */
public final class Smith implements ResponseFunction {
  @Override
  public Term define(Term x, List<Term> parameters) {
    Term a = parameters.get(0);
    Term b = parameters.get(1);
    return a.times(x).over(b.pow(2).plus(x.pow(2)).sqrt());
  }
}
