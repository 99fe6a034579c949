package org.numsim.tcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.numsim.network.LawValues;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.protocol.Dctcp;

/** The combinations of protocols and queues that the fluid model or the prediction cannot cover. */
final class ModelLimits {
  private ModelLimits() {}

  /** Why the fluid model cannot run, and what works instead. */
  static Optional<String> ofFluid(TcpModel model) {
    if (model.runs(Protocol.BBR)) {
      return Optional.of(
          "There is no fluid model and no prediction: %s. Use tcp --packets to simulate it."
              .formatted(model.conflict().orElseThrow()));
    }
    return delayOverMarks(model)
        .map(
            "The fluid model cannot run this: %s, and its fluid law reacts only to delay. Use tcp --packets, or --queue droptail."
                ::formatted);
  }

  /** Finds a Vegas or FAST flow that crosses a queue which marks, or drops early. */
  private static Optional<String> delayOverMarks(TcpModel model) {
    return model
        .active()
        .filter(flow -> model.source(flow).law().delayBased())
        .boxed()
        .flatMap(
            flow ->
                Arrays.stream(model.network().routes().path(flow))
                    .filter(link -> model.discipline(link) != Discipline.DROPTAIL)
                    .mapToObj(
                        link ->
                            "flow '%s' runs %s over %s on link '%s'"
                                .formatted(
                                    model.network().flowLabel(flow),
                                    lower(model.protocol(flow)),
                                    lower(model.discipline(link)),
                                    model.network().topology().linkLabel(link))))
        .findFirst();
  }

  /** Where the prediction is only an ideal, one clause each. */
  static List<String> ofPrediction(TcpModel model) {
    List<String> notes = new ArrayList<>();
    delayOverMarks(model)
        .map(
            "%s; the prediction assumes that the queue never marks or drops its packets"::formatted)
        .ifPresent(notes::add);
    if (model.active().anyMatch(flow -> hasBand(model, flow))) {
      notes.add(
          "vegas can rest with any backlog from alpha to beta; the prediction and the fluid model take the middle");
    }
    if (model
        .active()
        .anyMatch(
            flow ->
                model.protocol(flow) == Protocol.DCTCP
                    && !(model.source(flow).law() instanceof Dctcp))) {
      notes.add(
          "dctcp acts like reno where its queue drops packets; 'ecn: true' makes a queue mark");
    }
    MultipathPrediction.inexactness(model).ifPresent(notes::add);
    return notes;
  }

  private static boolean hasBand(TcpModel model, int flow) {
    LawValues values = model.source(flow).values();
    return model.protocol(flow) == Protocol.VEGAS && values.number("alpha") < values.number("beta");
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
