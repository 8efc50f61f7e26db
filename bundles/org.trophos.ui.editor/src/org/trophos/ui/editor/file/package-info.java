/** Files in editors: atomic saves, drafts that outlive a crash, and changes made outside. */
@NonNullByDefault
package org.trophos.ui.editor.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
