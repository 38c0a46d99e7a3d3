package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.PartRuns;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.text.Name;
import java.util.ArrayList;
import java.util.List;

/** What an OBJ file says, before its indices are checked. */
final class ObjContent {
    final Triples positions = new Triples();
    final Triples uvs = new Triples();
    final Triples normals = new Triples();

    /** As written, in sRGB. It ends at the last position that has a colour; those without one hold NaN. */
    final Triples colors = new Triples();

    final List<Name> libraries = new ArrayList<>();

    /** By line. */
    final PartRuns parts = new PartRuns();

    /** By material, in the order of first use. */
    final List<Faces> faces = new ArrayList<>();
}
