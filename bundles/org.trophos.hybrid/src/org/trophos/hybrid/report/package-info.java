/** What is said about hybrid models, in the places of the analyses that stand aside for them. */
@NonNullByDefault
package org.trophos.hybrid.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
