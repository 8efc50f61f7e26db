/** The view of a Lyapunov function. */
@NonNullByDefault
package org.trophos.webs.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
