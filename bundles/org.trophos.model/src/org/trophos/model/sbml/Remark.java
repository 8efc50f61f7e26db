package org.trophos.model.sbml;

/** Something said about a run of characters in an SBML file. */
public record Remark(int offset, int length, String message) {}
