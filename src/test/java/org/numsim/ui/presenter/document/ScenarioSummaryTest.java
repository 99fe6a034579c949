package org.numsim.ui.presenter.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioSummaryTest {
  @Test
  void theShelfListsTheLessonsAndTheExamples() {
    List<ScenarioSummary> shelf = ScenarioSummary.ofBundled();
    assertThat(shelf).filteredOn(ScenarioSummary::lesson).hasSizeGreaterThanOrEqualTo(12);
    assertThat(shelf).extracting(ScenarioSummary::name).contains("three-flows", "abilene");
    assertThat(shelf).allSatisfy(entry -> assertThat(entry.summary()).isNotBlank());
  }
}
