/** Formulas, set as mathematics is printed. */
@NonNullByDefault
package org.trophos.ui.typeset;

import org.eclipse.jdt.annotation.NonNullByDefault;
