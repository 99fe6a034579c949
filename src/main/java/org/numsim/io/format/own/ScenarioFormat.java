package org.numsim.io.format.own;

import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.syntax.YamlParser;

/** The scenario file, in YAML or JSON. {@link ScenarioReader} checks its keys. */
final class ScenarioFormat implements FileFormat {
  @Override
  public String name() {
    return "scenario";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (probe.isJson(
        root -> root.shape() == ElementShape.MAP && root.has("links", "flows", "format"))) {
      return Confidence.LIKELY;
    }
    if (!probe.isPlainText() || probe.isTable()) {
      return Confidence.NONE;
    }
    if (probe.hasScenarioKey()) {
      return Confidence.LIKELY;
    }
    return Confidence.POSSIBLE.when(
        probe.input().plainName().matches("(?is).*\\.ya?ml")
            || probe.startsWith("---|%YAML|\\w+:\\s"));
  }

  @Override
  public FileContent read(FileProbe probe) {
    return new ScenarioContent(
        probe.startsLikeJson()
            ? probe.json()
            : YamlParser.parse(probe.input(), probe.context().progress()));
  }
}
