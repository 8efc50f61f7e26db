/** The view that proves global stability over a box of parameters. */
@NonNullByDefault
package org.trophos.ui.proof;

import org.eclipse.jdt.annotation.NonNullByDefault;
