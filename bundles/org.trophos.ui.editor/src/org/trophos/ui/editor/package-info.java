/** The model editor: a form and the source, over one document. */
@NonNullByDefault
package org.trophos.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
