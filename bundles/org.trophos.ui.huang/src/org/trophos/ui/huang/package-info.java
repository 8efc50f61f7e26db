/** The Huang uniqueness check. */
@NonNullByDefault
package org.trophos.ui.huang;

import org.eclipse.jdt.annotation.NonNullByDefault;
