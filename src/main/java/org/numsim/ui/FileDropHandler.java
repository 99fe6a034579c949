package org.numsim.ui;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.swing.TransferHandler;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.message.Notice;

/** Opens a file that is dropped on the window. */
final class FileDropHandler extends TransferHandler {
  private final Workbench workbench;

  FileDropHandler(Workbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public boolean canImport(TransferSupport offer) {
    boolean files = offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    // Accepting a move would make the file manager delete the file.
    if (files && offer.isDrop()) {
      files = (offer.getSourceDropActions() & COPY) != 0;
      offer.setDropAction(files ? COPY : offer.getDropAction());
    }
    return files;
  }

  @Override
  public boolean importData(TransferSupport offer) {
    try {
      if (canImport(offer)
          && offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          && files.size() == 1
          && files.get(0) instanceof File file) {
        workbench.open(OpenRequest.of(file.toPath()));
        return true;
      }
      workbench.notices().post(Notice.NoticeKind.REFUSED, "Drop one file at a time.");
    } catch (UnsupportedFlavorException | IOException e) {
      workbench
          .notices()
          .post(
              Notice.NoticeKind.REFUSED, "The dropped file could not be opened. Use File > Open.");
    }
    return false;
  }
}
