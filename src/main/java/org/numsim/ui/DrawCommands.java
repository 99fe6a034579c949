package org.numsim.ui;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.ScenarioDocument;

/** The commands that start a drawing and edit it. */
final class DrawCommands {
  private final Workbench workbench;

  final Command create;
  final Command draw;
  final Command delete;

  DrawCommands(Workbench workbench, Commands commands) {
    this.workbench = workbench;
    create = commands.of("New", workbench::create).key("menu N");
    draw =
        commands
            .of("Draw", () -> editor().ifPresent(editor -> editor.setDrawing(!editor.drawing())))
            .key("D")
            .tip("Add, move and delete nodes, links and flows (D)")
            .ticked(holds(NetworkEditor::drawing))
            .when(holds(editor -> editor.network().flowCount() > 0));
    delete =
        commands
            .of("Delete", () -> editor().ifPresent(NetworkEditor::deleteSelected))
            .key("DELETE")
            .when(holds(NetworkEditor::hasSelection));
  }

  /** The editor of the open scenario, if there is one. */
  Optional<NetworkEditor> editor() {
    return workbench.document().map(ScenarioDocument::editor);
  }

  private BooleanSupplier holds(Predicate<NetworkEditor> test) {
    return () -> editor().filter(test).isPresent();
  }
}
