package dev.lambent.formats.obj;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Material;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the MTL files of an OBJ file, and the materials in them. What is missing warns, and the model still renders. */
final class MaterialLibraries {
    private final Path model;
    private final List<Name> named;
    private final ReadContext context;
    private final Warnings warnings;
    private final Set<Path> loaded = new HashSet<>();
    private final Map<String, MtlMaterial> byName = new HashMap<>();
    private final Map<String, MtlMaterial> byLooseName = new HashMap<>();
    private boolean searched;
    private boolean libraryMissing;

    MaterialLibraries(Path model, List<Name> named, ReadContext context, Warnings warnings) {
        this.model = model;
        this.named = named;
        this.context = context;
        this.warnings = warnings;
    }

    /** Returns the material of a {@code usemtl} statement, for a model of some radius. */
    Material material(Name name, double radius) {
        if (!searched) {
            searched = true;
            search(name.origin());
        }
        MtlMaterial found = byName.get(name.text());
        if (found == null) {
            found = byLooseName.get(loose(name));
            if (found != null && !found.name().bare().equals(name.bare())) {
                warnings.once(
                        name.origin(),
                        "taking material " + Encodings.quote(name.text()) + " to be "
                                + Encodings.quote(found.name().text()));
            }
        }
        if (found != null) {
            return new MtlConversion(found, context, warnings)
                    .material(radius)
                    .named(found.name().text());
        }
        // Blender writes these two names for faces that have no material.
        if (!libraryMissing && !name.text().equals("(null)") && !name.text().equals("None")) {
            warnings.once(
                    name.origin(),
                    "no material library has " + Encodings.quote(name.text())
                            + "; using plain grey, as the name is wrong or a library is cut short");
        }
        return Material.DEFAULT;
    }

    private static String loose(Name name) {
        return Normalizer.normalize(name.bare(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_');
    }

    private void search(Origin firstUse) {
        for (Name library : named) {
            if (!load(library)) {
                loadEachWord(library);
            }
        }
        if (named.isEmpty()) {
            loadNamesake(firstUse, "the file names no material library");
        }
    }

    /** The format allows several names on a line, though one name with spaces is more common. A backslash keeps a space. */
    private void loadEachWord(Name line) {
        List<String> missing = new ArrayList<>();
        String[] words = line.bare().split("(?<!\\\\)\\s+", -1);
        for (String word : words) {
            if (!load(new Name(word.replace("\\ ", " "), line.origin()))) {
                missing.add(word);
            }
        }
        String problem = "cannot find the material library " + Encodings.quote(String.join(" ", missing));
        if (missing.size() == words.length) {
            loadNamesake(line.origin(), problem);
        } else if (!missing.isEmpty()) {
            warnings.once(line.origin(), problem);
        }
    }

    /** People rename a model and its library together, which leaves the old name inside. */
    private void loadNamesake(Origin origin, String problem) {
        String name = String.valueOf(model.getFileName());
        String namesake = name.substring(0, name.contains(".") ? name.lastIndexOf('.') : name.length()) + ".mtl";
        boolean found = load(new Name(namesake, origin));
        libraryMissing |= !found;
        warnings.once(origin, problem + "; using " + (found ? Encodings.quote(namesake) : "plain grey"));
    }

    private boolean load(Name library) {
        Optional<Path> file = library.resolve(model, context);
        if (file.isEmpty() || !loaded.add(file.get())) {
            return file.isPresent();
        }
        try {
            for (MtlMaterial material : MtlParser.parse(file.get(), context.monitor(), warnings)) {
                byName.putIfAbsent(material.name().text(), material);
                byLooseName.putIfAbsent(loose(material.name()), material);
            }
        } catch (IOException failure) {
            libraryMissing = true;
            warnings.once(
                    library.origin(),
                    "cannot read " + file.get() + ": " + LambentException.reason(failure) + "; using plain grey");
        }
        return true;
    }
}
