/** The Dulac β finder. */
@NonNullByDefault
package org.trophos.ui.dulac;

import org.eclipse.jdt.annotation.NonNullByDefault;
