/** The Routh–Hurwitz table. */
@NonNullByDefault
package org.trophos.ui.routh;

import org.eclipse.jdt.annotation.NonNullByDefault;
