package org.trophos.fitting.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A cell that may mark its row as a total, a mean or another summary of the trials.
 *
 * @param word the same for all spellings that differ only in case, accents and punctuation
 */
record Label(String word, Strength strength) {
  private static final int LONGEST = 50;
  private static final int MOST_WORDS = 5;
  private static final Pattern ASIDE = Pattern.compile("(?<=\\p{L}) ?\\([^)]*\\)|\\p{M}");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}∑]+");

  private static final Set<String> CLEAR =
      words(
          """
          total totals subtotal subtotals grandtotal tot sum sums mean means average averages avg
          median stdev stddev stdv stderr sterr standarddeviation standarderror variance geomean
          summary summe gesamt gesamtsumme insgesamt zwischensumme ergebnis gesamtergebnis
          mittelwert mittel durchschnitt standardabweichung stabw standardfehler varianz
          somme totaux soustotal moyenne moyennes médiane écarttype erreurtype
          suma totales promedio mediana desviaciónestándar desviacióntípica desvest errorestándar
          varianza soma totais desviopadrão erropadrão totale totali somma deviazionestandard devst
          totaal gemiddelde gemiddeld standaarddeviatie standaardafwijking mediaan
          summa totalt ialt medel medelvärde gennemsnit gjennomsnitt standardavvikelse
          yhteensä keskiarvo keskihajonta razem ogółem średnia odchyleniestandardowe
          celkem součet průměr összesen összeg átlag szórás toplam ortalama standartsapma
          jumlah ratarata итого итог всего сумма среднее медиана стандартноеотклонение разом
          середнє σύνολο άθροισμα μέσοςόρος 合計 合计 总计 總計 小計 小计 总和 総計 平均 平均值 平均値
          均值 標準偏差 标准差 標準差 합계 평균 표준편차 المجموع المتوسط סהכ ממוצע ∑ σ ø ⌀""");

  /** These are also sites, seasons, people and units. */
  private static final Set<String> DOUBTFUL =
      words(
          """
          sd std se sem cv ci var min max minimum maximum range count n all overall pooled ave av
          media medie moy mw som 計 计""");

  private static final Set<String> FILLERS =
      words("grand sub of the and général general arithmetic geometric weighted value column row");

  /** How surely a cell marks a summary. */
  enum Strength {
    CLEAR,
    DOUBTFUL,

    /** Such as "Total north", but also "Mean Creek". */
    PHRASE
  }

  /**
   * @param above the cell above, which spreadsheets repeat in the label of a subtotal
   */
  static Optional<Label> of(String cell, String above) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Optional.empty();
    }
    List<String> words =
        Arrays.stream(GAP.split(folded(cell.replace("x̄", "mean"))))
            .filter(word -> !word.isEmpty())
            .toList();
    String joined = String.join("", words);
    String bare = ASIDE.matcher(cell).replaceAll("");
    boolean numbered = bare.chars().anyMatch(Character::isDigit);
    if (!numbered && (CLEAR.contains(joined) || DOUBTFUL.contains(joined))) {
      return Optional.of(
          new Label(joined, CLEAR.contains(joined) ? Strength.CLEAR : Strength.DOUBTFUL));
    }
    boolean known = !numbered && words.stream().allMatch(Label::isKnown);
    boolean subtotal =
        !above.isEmpty()
            && !cell.equals(above)
            && (cell.startsWith(above + " ") || cell.endsWith(" " + above));
    return words.stream()
        .filter(word -> CLEAR.contains(word) && word.length() > 1 && words.size() <= MOST_WORDS)
        .findFirst()
        .map(
            word ->
                known || subtotal
                    ? new Label(word, Strength.CLEAR)
                    : new Label(word, Strength.PHRASE));
  }

  private static boolean isKnown(String word) {
    return CLEAR.contains(word) || DOUBTFUL.contains(word) || FILLERS.contains(word);
  }

  private static String folded(String text) {
    return ASIDE
        .matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
        .replaceAll("");
  }

  private static Set<String> words(String list) {
    return Arrays.stream(folded(list).split("\\s+")).collect(Collectors.toSet());
  }
}
