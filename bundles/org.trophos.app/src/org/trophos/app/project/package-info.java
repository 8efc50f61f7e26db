/** Creating, opening, copying and sharing projects and their models. */
@NonNullByDefault
package org.trophos.app.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
