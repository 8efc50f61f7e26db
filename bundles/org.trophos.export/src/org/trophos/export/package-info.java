/** Figures, tables and reports as files. None of it needs a display or the system's fonts. */
@NonNullByDefault
package org.trophos.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
