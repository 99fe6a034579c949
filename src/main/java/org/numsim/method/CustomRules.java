package org.numsim.method;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.formula.Formula;
import org.numsim.network.RefusedException;

/** The settings that hold a user's own formulas, for the method {@code custom}. */
@API(status = API.Status.INTERNAL)
public final class CustomRules {
  /** What a rule may use, in the order in which a link gives the values. */
  public static final List<String> LINK_VARIABLES =
      List.of(
          "price", "previous", "load", "capacity", "flows", "sensitivity", "backlog", "step", "t");

  /** What a rate rule may use, in the order in which a flow gives the values. */
  public static final List<String> FLOW_VARIABLES =
      List.of("rate", "price", "marginal", "weight", "step", "t");

  /** The rule of {@code gradient}, which links follow unless they are given another. */
  public static final String TEXTBOOK_RULE = "max(0, price + step * (load - capacity))";

  public static final Setting<Formula> RULE =
      formula("rule", "a link's next price", LINK_VARIABLES);

  public static final Setting<Formula> RATE_RULE =
      formula("rate-rule", "a flow's next rate", FLOW_VARIABLES);

  /** Giving one of these chooses {@code custom}, unless another is named. */
  public static final List<Setting<Formula>> FORMULAS = List.of(RULE, RATE_RULE);

  private CustomRules() {}

  private static Setting<Formula> formula(String name, String gives, List<String> variables) {
    return new Setting<>(
        name,
        "For custom, a formula for %s. It may use %s."
            .formatted(gives, String.join(", ", variables)),
        "a formula",
        text -> {
          try {
            return Optional.of(Formula.parse(text, variables));
          } catch (IllegalArgumentException e) {
            throw new RefusedException(name + ": " + e.getMessage());
          }
        });
  }
}
