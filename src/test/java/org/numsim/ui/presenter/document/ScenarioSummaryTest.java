package org.numsim.ui.presenter.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioSummaryTest {
  @Test
  void listsTheLessonsAndTheExamples() {
    List<ScenarioSummary> list = ScenarioSummary.ofBundled();
    assertThat(list).filteredOn(ScenarioSummary::lesson).hasSizeGreaterThanOrEqualTo(12);
    assertThat(list).extracting(ScenarioSummary::name).contains("three-flows", "abilene");
    assertThat(list).allSatisfy(entry -> assertThat(entry.summary()).isNotBlank());
  }
}
