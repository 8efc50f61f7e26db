/** The editor's form page. */
@NonNullByDefault
package org.trophos.ui.editor.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
