/** Starts Equinox for the command line. */
@NonNullByDefault
package org.trophos.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
