package dev.lambent.cli.view;

import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** The named parts of the open file in their groups, each with a check box that hides it. */
final class PartTree {
    /** The width of a row's check box. A click beyond it selects. */
    private static final int BOX = 22;

    private final ViewerModel viewer;
    private final JTree tree = new JTree(new DefaultMutableTreeNode());
    private final JCheckBox row = new JCheckBox();
    private final Map<PartName, DefaultMutableTreeNode> nodes = new HashMap<>();
    private @Nullable List<SceneObject> objects;
    private List<PartName> names = List.of();
    private OptionalInt followed = OptionalInt.empty();

    /**
     * A part or a group.
     *
     * @param first the place in the scene of its first object
     * @param members the names of all objects in it
     */
    private record Part(String label, int first, Set<PartName> members) {
        @Override
        public String toString() {
            return label;
        }
    }

    PartTree(ViewerModel viewer) {
        this.viewer = viewer;
    }

    JComponent component() {
        tree.setName("parts");
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setToggleClickCount(0);
        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        row.setOpaque(false);
        tree.setBackground(row.getBackground());
        tree.setCellRenderer((owner, node, selected, expanded, leaf, index, focused) -> paint(node));
        tree.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                TreePath path = tree.getPathForLocation(event.getX(), event.getY());
                Rectangle bounds = tree.getPathBounds(path);
                partAt(path).ifPresent(part -> {
                    if (event.getX() - bounds.x < Theme.scaled(BOX)) {
                        toggle(part);
                    } else {
                        followed = OptionalInt.of(part.first);
                        viewer.selectObject(followed);
                    }
                });
            }
        });
        Theme.bind(
                tree,
                JComponent.WHEN_FOCUSED,
                KeyStroke.getKeyStroke("SPACE"),
                () -> partAt(tree.getSelectionPath()).ifPresent(this::toggle));
        viewer.observe(this::refresh);
        JScrollPane scroller = new JScrollPane(tree);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        return scroller;
    }

    private static Optional<Part> partAt(@Nullable TreePath path) {
        return Optional.ofNullable(path).flatMap(found -> partOf(found.getLastPathComponent()));
    }

    private static Optional<Part> partOf(Object node) {
        return ((DefaultMutableTreeNode) node).getUserObject() instanceof Part part
                ? Optional.of(part)
                : Optional.empty();
    }

    private boolean shows(Part part) {
        return !viewer.request().hidden().containsAll(part.members);
    }

    private Component paint(Object node) {
        Optional<Part> part = partOf(node);
        row.setText(Theme.plain(part.map(Part::label).orElse("")));
        row.setSelected(part.filter(this::shows).isPresent());
        return row;
    }

    private void toggle(Part part) {
        Set<PartName> hidden = new HashSet<>(viewer.request().hidden());
        if (shows(part)) {
            hidden.addAll(part.members);
        } else {
            hidden.removeAll(part.members);
        }
        viewer.hide(hidden);
    }

    private void refresh() {
        List<SceneObject> current =
                viewer.loaded().map(loaded -> loaded.scene().objects()).orElse(List.of());
        if (!current.equals(objects)) {
            objects = current;
            List<PartName> named = current.stream().map(SceneObject::name).toList();
            if (!named.equals(names)) {
                names = named;
                rebuild();
            }
        }
        if (!viewer.selected().equals(followed)) {
            followed = viewer.selected();
            tree.clearSelection();
            followed.stream().filter(index -> index < names.size()).forEach(index -> {
                DefaultMutableTreeNode node = nodes.get(names.get(index));
                if (node != null) {
                    tree.setSelectionPath(new TreePath(node.getPath()));
                    tree.scrollPathToVisible(tree.getSelectionPath());
                }
            });
        }
        tree.repaint();
    }

    private void rebuild() {
        DefaultMutableTreeNode root = new DefaultMutableTreeNode();
        nodes.clear();
        for (int index = 0; index < names.size(); index++) {
            PartName name = names.get(index);
            PartName group = PartName.NONE;
            DefaultMutableTreeNode parent = root;
            for (String step : name.equals(PartName.NONE) ? List.of("") : name.steps()) {
                group = group.child(step);
                DefaultMutableTreeNode node = nodes.get(group);
                if (node == null) {
                    node = new DefaultMutableTreeNode(
                            new Part(step.isEmpty() ? "(unnamed)" : step, index, new HashSet<>()));
                    nodes.put(group, node);
                    parent.add(node);
                }
                partOf(node).orElseThrow().members.add(name);
                parent = node;
            }
        }
        tree.setModel(new DefaultTreeModel(root));
        // Many files wrap all their parts in one group, or several.
        for (int open = 0; tree.getRowCount() == open + 1; open++) {
            tree.expandRow(open);
        }
    }
}
