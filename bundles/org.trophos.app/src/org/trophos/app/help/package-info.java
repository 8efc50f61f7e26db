/** The manual, shown from the same Markdown files that a checkout has. It needs no browser. */
@NonNullByDefault
package org.trophos.app.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
