/** Fits a whole model to time series, by maximum likelihood and with no starting values. */
@NonNullByDefault
package org.trophos.fitting.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
