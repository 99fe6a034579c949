package org.numsim.ui.presenter.display;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.method.Common;
import org.numsim.method.Setting;
import org.numsim.network.Network;
import org.numsim.tcp.TcpModel;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.RunState;

/** What the lists Protocol and Queue call the entry that leaves the choice to the scenario. */
public final class UnsetChoice {
  private static final String FROM_FILE = "as in the file";

  private UnsetChoice() {}

  /** The entry of the list Protocol. */
  public static String protocol(RunState runState) {
    Network stated = runState.draft().scenario().network();
    if (stated.mix().tcp()) {
      return FROM_FILE;
    }
    TcpModel model = runState.latest().tcp();
    return model == null
        ? "default"
        : inUse(
            runState,
            Common.PROTOCOL,
            IntStream.range(0, stated.flowCount()).mapToObj(model::protocol));
  }

  /** The entry of the list Queue. */
  public static String queue(RunState runState) {
    Network stated = runState.draft().scenario().network();
    if (stated.links().stream().anyMatch(link -> link.queueing().discipline() != null)) {
      return FROM_FILE;
    }
    TcpModel model = runState.latest().tcp();
    double[] users = stated.paths().routes().users();
    return model == null
        ? "default"
        : inUse(
            runState,
            Common.QUEUE,
            IntStream.range(0, stated.linkCount())
                .filter(link -> users[link] > 0)
                .mapToObj(model::discipline));
  }

  /** Names the default if it is in use, and is the same everywhere. */
  private static String inUse(RunState runState, Setting<?> setting, Stream<Enum<?>> used) {
    List<Enum<?>> different = used.distinct().limit(2).toList();
    return runState.draft().settings().find(setting).isEmpty() && different.size() == 1
        ? UserText.name(different.get(0)) + " (default)"
        : "default";
  }
}
