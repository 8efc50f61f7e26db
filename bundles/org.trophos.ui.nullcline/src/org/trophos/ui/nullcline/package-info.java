/** The view of the prey nullcline's shape. */
@NonNullByDefault
package org.trophos.ui.nullcline;

import org.eclipse.jdt.annotation.NonNullByDefault;
