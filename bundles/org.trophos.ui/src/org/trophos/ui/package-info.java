/** The active model, background work, and the base of the views that follow the active model. */
@NonNullByDefault
package org.trophos.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
