/** Fits response functions to feeding data, with no starting values. */
@NonNullByDefault
package org.trophos.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
