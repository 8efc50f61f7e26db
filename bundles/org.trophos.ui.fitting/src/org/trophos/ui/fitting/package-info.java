/** The views that fit responses to data, and compare a model's predictions under them. */
@NonNullByDefault
package org.trophos.ui.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
