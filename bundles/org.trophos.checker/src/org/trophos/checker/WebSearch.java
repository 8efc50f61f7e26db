package org.trophos.checker;

import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Web;

/** An analysis that can look for a proof about a web, in a cell of parameters or at a point. */
public interface WebSearch {
  /**
   * The stage that comes nearest to proving or refuting a goal. The effort multiplies the usual
   * work.
   */
  Stage search(Web web, Goal goal, int effort);
}
