/** Draws figures with SWTChart. */
@NonNullByDefault
package org.trophos.ui.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
