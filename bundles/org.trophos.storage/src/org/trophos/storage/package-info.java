/** Where Trophos keeps things, and how it writes them without ever losing the old ones. */
@NonNullByDefault
package org.trophos.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
