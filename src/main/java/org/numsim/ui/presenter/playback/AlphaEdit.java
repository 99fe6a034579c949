package org.numsim.ui.presenter.playback;

import java.util.function.Consumer;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.Edit;

/** Changes α. At α = 0 it also changes the method, if that cannot take linear utilities. */
public final class AlphaEdit {
  private AlphaEdit() {}

  /** The edit. If it changes the method, it tells {@code notice} on the simulation thread. */
  public static Edit of(String typed, Consumer<String> notice) {
    Edit plain = Edit.setting(Common.ALPHA.name(), typed);
    return new Edit(
        plain.label(),
        (draft, time) -> withAbleMethod(plain.change().apply(draft, time), notice),
        null);
  }

  private static Draft withAbleMethod(Draft draft, Consumer<String> notice) {
    if (draft.settings().find(Common.ALPHA).orElse(1.0) > 0 || starts(draft)) {
      return draft;
    }
    Draft other = Edit.method(Methods.FALLBACK.name()).change().apply(draft, 0);
    if (!starts(other)) {
      return draft;
    }
    notice.accept(
        "At α = 0 the utilities are linear, which %s cannot take. The method is now %s."
            .formatted(draft.settings().method().name(), Methods.FALLBACK.name()));
    return other;
  }

  private static boolean starts(Draft draft) {
    try {
      RoundSource.start(draft, Progress.NONE);
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }
}
