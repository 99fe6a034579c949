package org.numsim.ui.widget;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Font;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;
import org.numsim.chart.Theme;
import org.numsim.ui.presenter.Preferences;

/** Sets Swing's colours and fonts to match the charts' theme. */
public final class SwingTheme {
  private static final int FONT_SIZE = 14;
  private static final int LARGE_FONT_SIZE = 18;

  /** The colours that show a status. Each is always used together with text. */
  public enum StatusColour {
    ACCENT(0x0072B2, 0x4DA3E8),
    GOOD(0x00795A, 0x2CC79A),
    WARNING(0x9A5B00, 0xF0C53C),
    BAD(0xC22B2B, 0xFF7B72),
    MUTED(0x5C6570, 0xA3ABB5);

    private final int onLight;
    private final int onDark;

    StatusColour(int onLight, int onDark) {
      this.onLight = onLight;
      this.onDark = onDark;
    }

    public Color foreground() {
      return new Color(FlatLaf.isLafDark() ? onDark : onLight);
    }

    /** A background on which both this colour and ordinary text are readable. */
    public Color background() {
      return ColorFunctions.mix(foreground(), contentBackground(), 0.14f);
    }
  }

  private SwingTheme() {}

  /** Components made from now on take this theme. */
  public static void install(Preferences chosen) {
    Theme theme = chosen.theme();
    System.setProperty(FlatSystemProperties.USE_NATIVE_LIBRARY, "false");
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@accentColor",
            theme.dark() ? "#3D8FD1" : "#0072B2",
            "@background",
            theme.dark() ? "#282C33" : "#F4F6F8",
            "@foreground",
            hex(theme.text()),
            "@componentBackground",
            hex(theme.background()),
            "@menuBackground",
            hex(theme.background()),
            "Component.arc",
            "6",
            "Button.arc",
            "6",
            "TextComponent.arc",
            "6",
            "ToggleButton.selectedBackground",
            "mix(@accentColor,@componentBackground,30%)",
            "TabbedPane.tabHeight",
            "28"));
    UIManager.put("defaultFont", font(chosen.large() ? LARGE_FONT_SIZE : FONT_SIZE));
    FlatLaf.setup(theme.dark() ? new FlatDarkLaf() : new FlatLightLaf());
  }

  /** The charts' typeface where there is one; it also keeps the layout the same everywhere. */
  private static FontUIResource font(int size) {
    String family =
        Stream.of("Arial", "Liberation Sans", "Helvetica")
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);
    return new FontUIResource(FontUtils.getCompositeFont(family, Font.PLAIN, size));
  }

  private static String hex(Color colour) {
    return String.format(Locale.ROOT, "#%06X", colour.getRGB() & 0xFFFFFF);
  }

  /** The background colour of charts and text. */
  public static Color contentBackground() {
    return new Color(UIManager.getColor("Table.background").getRGB());
  }

  /** The colour of the lines between panels. */
  static Color lineColour() {
    return new Color(FlatLaf.isLafDark() ? 0x3C424B : 0xD8DDE3);
  }

  /** A length in pixels, scaled with the text size. */
  public static int px(int length) {
    return UIScale.scale(length);
  }
}
