/** The view of the overall conclusion. */
@NonNullByDefault
package org.trophos.ui.conclusion;

import org.eclipse.jdt.annotation.NonNullByDefault;
