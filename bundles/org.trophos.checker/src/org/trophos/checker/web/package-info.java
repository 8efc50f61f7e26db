/**
 * Checks proofs about any number of variables: bounds, extinction, persistence and global
 * stability. The theorems are in docs/webs.md.
 */
@NonNullByDefault
package org.trophos.checker.web;

import org.eclipse.jdt.annotation.NonNullByDefault;
