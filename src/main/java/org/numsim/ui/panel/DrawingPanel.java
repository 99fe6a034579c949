package org.numsim.ui.panel;

import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.NetworkEditor.DrawingTool;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.widget.ProportionalSplitPane;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** The drawing view: the tools, a hint, a large map, and the properties of the selection. */
public final class DrawingPanel extends JPanel {
  private final ViewContext context;
  private final NetworkEditor editor;
  private final Map<DrawingTool, JToggleButton> tools = new EnumMap<>(DrawingTool.class);
  private final JCheckBox duplex = Widgets.unfocused(new JCheckBox("Both ways"));
  private final JTextArea hint = Widgets.named(Widgets.paragraph(""), "Hint");
  private final JLabel title = Widgets.named(Widgets.bold(Widgets.label(""), 1.1), "Selection");
  private final JButton addLink;
  private final JButton delete;
  private final JButton done;
  private final DrawingCanvas canvas;
  private final PropertySheet sheet;

  public DrawingPanel(ViewContext context) {
    super(new BorderLayout());
    this.context = context;
    editor = context.document().editor();
    canvas = new DrawingCanvas(context);
    sheet = new PropertySheet(editor);
    addLink = Widgets.button("Add a link", () -> editor.addLink(null, null));
    delete = Widgets.button("Delete", editor::deleteSelected);
    done = Widgets.bold(Widgets.button("Done", this::finish), 1);
    done.setToolTipText("Show the charts (D). The network needs a flow first.");
    // Its height is fixed, so that the map never moves under the mouse.
    hint.setRows(2);
    VerticalStack top = new VerticalStack(6, Widgets.beside(toolRow(), done), hint);
    top.setBorder(Widgets.padding(8, 10));
    JPanel left = new JPanel(new BorderLayout());
    left.setBackground(SwingTheme.contentBackground());
    left.add(top, BorderLayout.NORTH);
    left.add(canvas);
    VerticalStack right = new VerticalStack(6, Widgets.beside(title, delete), sheet);
    right.setBorder(Widgets.padding(8, 12));
    add(
        new ProportionalSplitPane(
            JSplitPane.HORIZONTAL_SPLIT, left, Widgets.scrolling(right), 0.745));
    registerKeyboardAction(
        event -> editor.finishFlow(), KeyStroke.getKeyStroke("ENTER"), WHEN_IN_FOCUSED_WINDOW);
  }

  private JPanel toolRow() {
    for (DrawingTool tool : DrawingTool.values()) {
      JToggleButton button = Widgets.unfocused(new JToggleButton(capitalised(tool)));
      button.addActionListener(event -> editor.choose(tool));
      tools.put(tool, button);
    }
    duplex.setOpaque(false);
    duplex.setToolTipText("Also add a link in the other direction, with its own capacity");
    duplex.addActionListener(event -> editor.setDuplex(duplex.isSelected()));
    return Widgets.row(
        Widgets.row(tools.values().toArray(JToggleButton[]::new)),
        duplex,
        addLink,
        Box.createHorizontalGlue());
  }

  private static String capitalised(Enum<?> constant) {
    return UserText.capitalised(UserText.name(constant));
  }

  private void finish() {
    ValueField.enterAll(this);
    editor.setDrawing(false);
  }

  public void refresh() {
    boolean graph = editor.isGraph();
    tools.forEach(
        (tool, button) -> {
          button.setSelected(tool == editor.tool());
          button.setVisible(graph);
        });
    duplex.setVisible(editor.tool() == DrawingTool.LINK);
    duplex.setSelected(editor.duplex());
    addLink.setVisible(!graph);
    done.setEnabled(editor.network().flowCount() > 0);
    Widgets.text(hint, editor.hint());
    NetworkPart part = editor.selected();
    boolean whole = part.equals(NetworkPart.WHOLE);
    title.setText(capitalised(part.kind()) + (whole ? "" : " " + part.labelIn(editor.network())));
    delete.setEnabled(!whole);
    sheet.show(context.presenter().displayState().runState().draft(), part);
    canvas.refresh();
    canvas.repaint();
  }
}
