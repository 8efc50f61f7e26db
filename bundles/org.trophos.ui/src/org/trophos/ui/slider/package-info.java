/** Sliders that show what lies along their ranges. */
@NonNullByDefault
package org.trophos.ui.slider;

import org.eclipse.jdt.annotation.NonNullByDefault;
