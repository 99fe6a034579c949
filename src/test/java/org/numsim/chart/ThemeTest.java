package org.numsim.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
  /** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
  private static final Map<String, double[][]> COLOUR_VISION =
      Map.of(
          "full colour", new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
          "protanopia",
              new double[][] {
                {0.152286, 1.052583, -0.204868},
                {0.114503, 0.786281, 0.099216},
                {-0.003882, -0.048116, 1.051998}
              },
          "deuteranopia",
              new double[][] {
                {0.367322, 0.860646, -0.227968},
                {0.280085, 0.672501, 0.047413},
                {-0.011820, 0.042940, 0.968881}
              },
          "tritanopia",
              new double[][] {
                {1.255528, -0.076749, -0.178779},
                {-0.078411, 0.930809, 0.147602},
                {0.004733, 0.691367, 0.303900}
              });

  /** A distance in CIELAB. The closest two of Okabe and Ito's six colours are 16 apart. */
  private static final double LEAST_DISTANCE = 14;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyTwoColoursStayApartForColourBlindViewers(boolean dark) {
    Theme theme = new Theme(dark, 1);
    COLOUR_VISION.forEach(
        (name, vision) -> {
          for (int one = 0; one < Theme.COLOURS; one++) {
            for (int other = 0; other < one; other++) {
              assertThat(
                      MathArrays.distance(
                          lab(theme.colour(one), vision), lab(theme.colour(other), vision)))
                  .as("colours %d and %d with %s", other, one, name)
                  .isGreaterThan(LEAST_DISTANCE);
            }
          }
        });
  }

  private static double[] lab(Color colour, double[][] vision) {
    double[] linear = {
      linear(colour.getRed()), linear(colour.getGreen()), linear(colour.getBlue())
    };
    double[] seen = MatrixUtils.createRealMatrix(vision).operate(linear);
    double x = response(seen, 0.4339, 0.3762, 0.1899);
    double y = response(seen, 0.2126, 0.7152, 0.0722);
    double z = response(seen, 0.0177, 0.1095, 0.8728);
    return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
  }

  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }

  private static double response(double[] rgb, double... weights) {
    double sum = 0;
    for (int k = 0; k < rgb.length; k++) {
      sum += weights[k] * Math.max(0, Math.min(rgb[k], 1));
    }
    return sum > 0.008856 ? Math.cbrt(sum) : 7.787 * sum + 16.0 / 116;
  }
}
