/** The editor's source page. */
@NonNullByDefault
package org.trophos.ui.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
