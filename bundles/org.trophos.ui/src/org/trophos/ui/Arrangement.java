package org.trophos.ui;

/** How a view's words and plots share its room. */
public enum Arrangement {
  /** The controls and words on the left, then any tables, then the plots. */
  WORDS_AND_PLOTS,

  /**
   * The controls above the plots. Words appear beside them if asked for, or if something is wrong.
   */
  PLOTS,

  /** The controls above words alone, of which the status and the sentence share a line. */
  BANNER,

  /** The controls alone. Words take their place while there is nothing for them to show. */
  CONTROLS
}
