package org.trophos.fitting;

import java.util.List;
import org.trophos.fitting.table.Notation;

/**
 * How to read a table as an experiment. Columns are given by header or by number.
 *
 * @param groups the columns that tell groups apart; empty if all rows are fitted together
 * @param time a number, or the header of a column; likewise the predators
 * @param mark the decimal mark that the user chose; {@link Notation#UNKNOWN} leaves it to the cells
 */
public record Experiment(
    String x,
    String y,
    List<String> groups,
    Design design,
    Errors errors,
    String time,
    String predators,
    Notation mark) {}
