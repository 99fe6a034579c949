package org.numsim.method.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.formula.Formula;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;

/** Links, and flows too if the user wishes, that follow the user's own formulas. */
@API(status = API.Status.INTERNAL)
public record CustomMethod() implements Method {
  @Override
  public String name() {
    return "custom";
  }

  @Override
  public String summary() {
    return "Links and flows follow your own formulas.";
  }

  @Override
  public Optional<String> ruleInWords(Settings settings) {
    return Optional.of("charge " + priceRule(settings).formula().toString().replace(" - ", " − "));
  }

  @Override
  public boolean choosesPaths() {
    return true;
  }

  @Override
  public List<Equation> equations(Settings settings, Network network) {
    UserRule priceRule = priceRule(settings);
    List<Equation> links =
        priceRule.uses("backlog")
            ? List.of(FormulaPricing.BACKLOG, priceRule.equation())
            : List.of(priceRule.equation());
    List<Equation> all = new ArrayList<>(AgentRun.round(links, "λ", network));
    rateRule(settings).ifPresent(rule -> all.set(all.size() - 1, rule.equation()));
    return all;
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(CustomRules.RULE, CustomRules.RATE_RULE, Common.STEP);
  }

  @Override
  public boolean ignores(Setting<?> setting, Settings settings) {
    String name = Common.STEP.name();
    return setting.equals(Common.STEP)
        && !priceRule(settings).uses(name)
        && rateRule(settings).filter(rule -> rule.uses(name)).isEmpty();
  }

  @Override
  public Dynamics start(Setup setup) {
    Settings settings = setup.settings();
    UserRule priceRule = priceRule(settings);
    Optional<UserRule> rateRule = rateRule(settings);
    if (setup.network().multipath()) {
      if (rateRule.isPresent()) {
        throw onePathOnly("A --rate-rule");
      }
      for (String variable : List.of("flows", "sensitivity")) {
        if (priceRule.uses(variable)) {
          throw onePathOnly("A --rule that uses '" + variable + "'");
        }
      }
    }
    double step = ignores(Common.STEP, settings) ? Double.NaN : PriceRuleRun.step(setup);
    return new CustomRun(setup, priceRule, rateRule.orElse(null), step);
  }

  private static RefusedException onePathOnly(String what) {
    return new RefusedException(
        what + " needs one path for each flow. Leave it out, or give each flow one path.");
  }

  private static UserRule priceRule(Settings settings) {
    Formula formula =
        settings
            .find(CustomRules.RULE)
            .orElseGet(() -> CustomRules.RULE.parse(CustomRules.TEXTBOOK_RULE));
    return new UserRule(CustomRules.RULE.name(), "price", CustomRules.LINK_VARIABLES, formula);
  }

  private static Optional<UserRule> rateRule(Settings settings) {
    return settings
        .find(CustomRules.RATE_RULE)
        .map(
            formula ->
                new UserRule(
                    CustomRules.RATE_RULE.name(), "rate", CustomRules.FLOW_VARIABLES, formula));
  }
}
