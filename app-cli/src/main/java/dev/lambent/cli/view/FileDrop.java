package dev.lambent.cli.view;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import javax.swing.TransferHandler;

/** Opens a file that is dropped on the window. */
@SuppressWarnings("serial") // Nothing here is serialised.
final class FileDrop extends TransferHandler {
    private final ViewerModel viewer;

    FileDrop(ViewerModel viewer) {
        this.viewer = viewer;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        // Accepting a move would invite the file manager to delete the original.
        boolean wanted =
                drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor) && (drop.getSourceDropActions() & COPY) != 0;
        if (wanted) {
            drop.setDropAction(COPY);
        }
        return wanted;
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            if (drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && files.size() == 1
                    && files.get(0) instanceof File file) {
                viewer.open(file.toPath());
                return true;
            }
            viewer.complain("drop one file at a time");
        } catch (IOException | UnsupportedFlavorException | InvalidPathException failure) {
            viewer.complain("cannot take what was dropped: " + failure.getMessage());
        }
        return false;
    }
}
