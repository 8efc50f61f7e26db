/** From a fit to time series to its long run, and to how sure the data make that. */
@NonNullByDefault
package org.trophos.sensitivity.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
