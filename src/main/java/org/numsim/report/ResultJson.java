package org.numsim.report;

import static org.numsim.report.Json.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.numsim.formula.FormulaUtility;
import org.numsim.io.AtomicFile.Content;
import org.numsim.method.Common;
import org.numsim.method.Quantity;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Utility;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.RateAccuracy;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.protocol.CubicUtility;
import org.numsim.tcp.queue.LinkQueue;

/**
 * The JSON result, which docs/results.md describes field by field.
 *
 * @param readSeconds the time that reading and routing took
 * @param summary whether to leave out the links and the flows
 * @param more further top-level fields
 */
public record ResultJson(
    Result result, double readSeconds, boolean summary, Content<JsonGenerator> more) {

  /** Writes the document as a stream, one flow at a time. */
  public void write(Writer sink) {
    Json.document(
        sink,
        json -> {
          verdict(json, result);
          Json.size(json, result.scenario(), result.last().physical());
          json.writeObjectFieldStart("seconds");
          number(json, "read", readSeconds);
          number(json, "solve", result.seconds());
          json.writeEndObject();
          settings(json);
          history(json);
          more.writeTo(json);
          if (!summary) {
            linksAndFlows(json, result);
          }
          Json.strings(json, "warnings", result.warnings());
        });
  }

  /** Writes the fields that describe the outcome of a run. */
  public static void verdict(JsonGenerator json, Result result) throws IOException {
    Snapshot last = result.last();
    json.writeStringField("status", result.status().toString());
    if (result.advice() != null) {
      json.writeStringField("advice", result.advice());
    }
    json.writeStringField("method", result.method());
    if (result.trace() != null) {
      json.writeBooleanField("centralised", result.settings().method().centralised());
    }
    json.writeNumberField("rounds", last.round());
    number(json, "utility", last.certificate().utility());
    number(json, "gap", last.certificate().gap());
    number(json, "residual", last.certificate().residual());
    QueueAverages queues = result.queues();
    if (queues != null) {
      number(json, "backlog", queues.backlog());
      number(json, "utilityGap", queues.utilityGap());
    }
    dualityGap(json, last.optimum());
    number(json, "tolerance", result.settings().tolerance());
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, Double> used : new TreeMap<>(result.parameters()).entrySet()) {
      number(json, used.getKey(), used.getValue());
    }
    json.writeEndObject();
  }

  private static void dualityGap(JsonGenerator json, @Nullable Optimum optimum) throws IOException {
    DualityGap gap = optimum == null ? null : optimum.dualityGap();
    if (gap != null) {
      json.writeObjectFieldStart("dualityGap");
      number(json, "size", gap.size());
      number(json, "dualValue", gap.dualValue());
      number(json, "bestUtility", gap.bestUtility());
      number(json, "utilityBound", gap.utilityBound());
      json.writeBooleanField("proved", gap.proved());
      json.writeEndObject();
    }
  }

  private void settings(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, String> given : result.settings().given().entrySet()) {
      json.writeStringField(given.getKey(), given.getValue());
    }
    json.writeEndObject();
  }

  private void history(JsonGenerator json) throws IOException {
    Trace trace = result.trace();
    if (trace == null) {
      return;
    }
    if (trace.inSeconds()) {
      Snapshot last = result.last();
      Optimum optimum = last.optimum();
      number(json, "duration", last.time());
      json.writeStringField(
          "model", result.settings().find(Common.PACKETS).orElse(false) ? "packets" : "fluid");
      number(
          json,
          "predictionError",
          optimum == null
              ? Double.NaN
              : StatUtils.max(RateAccuracy.errors(last.network(), last.rates(), optimum.rates())));
    }
    json.writeArrayFieldStart("events");
    for (Epoch epoch : trace.epochs().subList(1, trace.epochs().size())) {
      json.writeStartObject();
      number(json, "at", epoch.at());
      json.writeStringField("change", epoch.change());
      number(json, "settling", epoch.settling());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the arrays {@code links} and {@code flows}. */
  public static void linksAndFlows(JsonGenerator json, Result result) throws IOException {
    links(json, result.last());
    flows(json, result.last(), result.trace() != null && result.trace().inSeconds());
  }

  private static void links(JsonGenerator json, Snapshot last) throws IOException {
    json.writeArrayFieldStart("links");
    for (int l = 0; l < last.network().linkCount(); l++) {
      Link link = last.physical().links().get(l);
      json.writeStartObject();
      json.writeStringField("id", link.id());
      json.writeStringField("from", link.from());
      json.writeStringField("to", link.to());
      if (link.shared()) {
        json.writeBooleanField("shared", true);
      }
      number(json, "capacity", link.capacity());
      if (last.network().capacity(l) != link.capacity()) {
        number(json, "impliedCapacity", last.network().capacity(l));
      }
      number(json, "load", last.loads()[l]);
      number(json, "price", last.prices()[l]);
      extra(json, "queue", last, Quantity.QUEUE, l);
      extra(json, "dropProbability", last, Quantity.DROP_PROBABILITY, l);
      extra(json, "markProbability", last, Quantity.MARK_PROBABILITY, l);
      TcpModel model = last.tcp();
      if (model != null) {
        double buffer = model.queues()[l].buffer();
        number(json, "buffer", buffer < LinkQueue.UNLIMITED ? buffer : Double.NaN);
        law(json, "queueParameters", model.discipline(l), model.queueParameters(l));
      }
      extra(json, "virtualQueue", last, Quantity.VIRTUAL_QUEUE, l);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void flows(JsonGenerator json, Snapshot last, boolean tcp) throws IOException {
    Network network = last.network();
    double[] pathPrices = last.pathPrices();
    PathRates split = last.pathRates();
    double[] pricesOfPaths =
        network.multipath() ? split.paths().routes().sumOverPaths(last.prices()) : pathPrices;
    json.writeArrayFieldStart("flows");
    for (int flow = 0; flow < network.flowCount(); flow++) {
      json.writeStartObject();
      json.writeStringField("id", network.flowId(flow));
      path(json, network, split.mainPath(flow));
      if (network.pathLimit(flow) > 1) {
        paths(json, network, flow, split, pricesOfPaths);
      }
      utility(json, network.utility(flow));
      number(json, "min", network.min(flow));
      number(json, "max", network.max(flow));
      number(json, "rate", last.rates()[flow]);
      number(json, "price", pathPrices[flow]);
      if (!network.active(flow)) {
        json.writeBooleanField("active", false);
      }
      if (tcp) {
        double predicted = last.optimum() == null ? Double.NaN : last.optimum().rates()[flow];
        number(json, "predictedRate", predicted);
      }
      extra(json, "rtt", last, Quantity.RTT, flow);
      extra(json, "window", last, Quantity.WINDOW, flow);
      extra(json, "goodput", last, Quantity.GOODPUT, flow);
      TcpModel model = last.tcp();
      if (model != null) {
        law(json, "protocolParameters", model.protocol(flow), model.protocolParameters(flow));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void path(JsonGenerator json, Network network, int[] links) throws IOException {
    json.writeArrayFieldStart("path");
    for (int link : links) {
      json.writeString(network.links().get(link).id());
    }
    json.writeEndArray();
  }

  /** Every candidate path, or for a flow that may take any route, those in use. */
  private static void paths(
      JsonGenerator json, Network network, int flow, PathRates split, double[] prices)
      throws IOException {
    boolean any = network.anyRoute(flow);
    if (any) {
      json.writeStringField("routing", "any");
      json.writeStringField("from", network.topology().nodes().get(network.source(flow)).id());
      json.writeStringField("to", network.topology().nodes().get(network.target(flow)).id());
    }
    json.writeArrayFieldStart("paths");
    for (int path = split.paths().start(flow); path < split.paths().end(flow); path++) {
      if (!any || split.rates()[path] > 0) {
        json.writeStartObject();
        path(json, network, split.paths().routes().path(path));
        number(json, "rate", split.rates()[path]);
        number(json, "price", prices[path]);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void law(JsonGenerator json, String name, Enum<?> kind, Map<String, Object> values)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("kind", kind.name().toLowerCase(Locale.ROOT));
    for (Map.Entry<String, Object> value : values.entrySet()) {
      json.writeObjectField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }

  private static void utility(JsonGenerator json, Utility utility) throws IOException {
    number(json, "weight", utility.weight());
    number(json, "alpha", utility instanceof FormulaUtility ? Double.NaN : utility.alpha());
    if (utility instanceof FormulaUtility formula) {
      json.writeStringField("utility", "formula");
      json.writeStringField("formula", formula.formula());
    } else if (utility instanceof Arctangent arctangent) {
      json.writeStringField("utility", "arctan");
      number(json, "knee", arctangent.knee());
    } else if (utility instanceof CubicUtility cubic) {
      json.writeStringField("utility", "cubic");
      number(json, "renoWeight", cubic.renoWeight());
    } else if (utility.alpha() == AlphaFair.MAX_MIN) {
      json.writeStringField("utility", "max-min");
    }
  }

  private static void extra(
      JsonGenerator json, String name, Snapshot last, Quantity quantity, int index)
      throws IOException {
    double[] values = last.extras().get(quantity);
    if (values != null) {
      number(json, name, values[index]);
    }
  }
}
