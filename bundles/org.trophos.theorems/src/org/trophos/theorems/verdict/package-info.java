/** What a theorem's check says, and how far to trust it. */
@NonNullByDefault
package org.trophos.theorems.verdict;

import org.eclipse.jdt.annotation.NonNullByDefault;
