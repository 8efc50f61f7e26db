/** Saving analyses, and showing, repeating and comparing saved ones. */
@NonNullByDefault
package org.trophos.ui.editor.saved;

import org.eclipse.jdt.annotation.NonNullByDefault;
