package org.trophos.fitting.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.trophos.document.Json;

/**
 * The part of a file that is read.
 *
 * @param sheet that of a workbook; empty for the first that holds a table, and for a text
 */
public record Selection(String sheet, List<RowFilter> filters) {
  public static final Selection ALL = new Selection("", List.of());

  /** Settings from before there was a choice have neither key. */
  public static Selection decode(Json json) {
    return new Selection(
        json.has("sheet") ? json.text("sheet") : "",
        json.has("where")
            ? json.objects("where", each -> new RowFilter(each.text("column"), each.text("value")))
            : List.of());
  }

  public Json addTo(Json json) {
    return json.put("sheet", sheet)
        .put(
            "where",
            filters,
            each -> new Json().put("column", each.column()).put("value", each.value()));
  }

  /** Says where rows came from, as in "trials.xlsx, sheet June, where site=North". */
  public String describe(String file) {
    return file
        + (sheet.isEmpty() ? "" : ", sheet " + sheet)
        + (filters.isEmpty() ? "" : ", where " + conditions());
  }

  String conditions() {
    return filters.stream()
        .collect(
            Collectors.groupingBy(
                RowFilter::column,
                LinkedHashMap::new,
                Collectors.mapping(RowFilter::value, Collectors.joining(" or "))))
        .entrySet()
        .stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(" and "));
  }
}
