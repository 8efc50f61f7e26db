package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.model.formula.Token;

/** Puts definitions that may name each other into an order in which they can be read. */
final class Dependencies {
  private Dependencies() {}

  /**
   * Each name after those that it uses. Names that depend on a circle of definitions are left out.
   */
  static List<String> order(Map<String, Set<String>> uses) {
    Map<String, Integer> waiting = new HashMap<>();
    Map<String, List<String>> users = new HashMap<>();
    List<String> order = new ArrayList<>();
    uses.forEach(
        (name, used) -> {
          List<String> defined = used.stream().filter(uses::containsKey).toList();
          defined.forEach(
              other -> users.computeIfAbsent(other, key -> new ArrayList<>()).add(name));
          waiting.put(name, defined.size());
          if (defined.isEmpty()) {
            order.add(name);
          }
        });
    for (int i = 0; i < order.size(); i++) {
      for (String user : users.getOrDefault(order.get(i), List.of())) {
        if (waiting.merge(user, -1, Integer::sum) == 0) {
          order.add(user);
        }
      }
    }
    return order;
  }

  static Set<String> names(String formula) {
    return Token.split(formula).stream()
        .filter(token -> token.kind() == Token.Kind.NAME)
        .map(Token::text)
        .collect(Collectors.toSet());
  }
}
