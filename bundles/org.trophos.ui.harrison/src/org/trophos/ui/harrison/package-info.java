/** The Harrison Lyapunov region. */
@NonNullByDefault
package org.trophos.ui.harrison;

import org.eclipse.jdt.annotation.NonNullByDefault;
