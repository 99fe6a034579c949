package org.numsim.ui.presenter.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserTextTest {
  /** A tilde stands for a no-break space. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "It cuts the part f~/~2. Then 2~+~3~=~5 flows send.",
        "After 50~ms, in the last 15~s. It has 3 sources at 10~Mbps and $1~+~2.",
        "Too long: 1000 + 2000 + 3000 + 4000 = 10000."
      })
  void keepsShortExpressionsOnOneLine(String text) {
    assertThat(UserText.unbroken(text.replace('~', ' '))).isEqualTo(text.replace('~', '\u00a0'));
  }
}
