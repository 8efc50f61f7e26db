/** Reads tables of data as people save them. */
@NonNullByDefault
package org.trophos.fitting.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
