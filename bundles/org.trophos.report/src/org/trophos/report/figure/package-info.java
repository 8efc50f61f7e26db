/** Figures described as data, apart from whatever draws them. */
@NonNullByDefault
package org.trophos.report.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
