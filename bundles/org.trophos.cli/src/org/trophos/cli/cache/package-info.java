/** The programs with which the launcher makes the cache that commands start from. */
@NonNullByDefault
package org.trophos.cli.cache;

import org.eclipse.jdt.annotation.NonNullByDefault;
