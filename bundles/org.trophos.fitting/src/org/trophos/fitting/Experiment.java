package org.trophos.fitting;

import org.trophos.fitting.table.Notation;

/**
 * How to read a table as an experiment. Columns are given by header or by number.
 *
 * @param group empty if all rows are fitted together
 * @param time a number, or the header of a column; likewise the predators
 * @param mark the decimal mark that the user chose; {@link Notation#UNKNOWN} leaves it to the cells
 */
public record Experiment(
    String x,
    String y,
    String group,
    Design design,
    Errors errors,
    String time,
    String predators,
    Notation mark) {}
