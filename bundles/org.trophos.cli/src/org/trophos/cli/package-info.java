/** The command line, with one class for each command. */
@NonNullByDefault
package org.trophos.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
