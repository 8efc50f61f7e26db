/**
 * What can be recognised in equations that a user has typed: who eats whom, and what is conserved.
 */
@NonNullByDefault
package org.trophos.model.custom;

import org.eclipse.jdt.annotation.NonNullByDefault;
