package dev.lambent.geometry;

/** The connected parts of each object of a soup. */
final class Shells {
    /** The shell of each triangle. Shells are numbered in the order in which they first occur. */
    final int[] ofTriangle;

    /** For each vertex, the first of its object at the same position. */
    final int[] welded;

    final int count;

    /** The shell of each vertex, or -1 for one that no triangle uses. */
    final int[] ofVertex;

    Shells(TriangleSoup soup) {
        welded = soup.objects.size() == 1 ? soup.welded : weldedInObjects(soup);
        int[] parents = welded.clone();
        int[] indices = soup.indices;
        for (int corner = 0; corner < indices.length; corner += 3) {
            join(parents, indices[corner], indices[corner + 1], indices[corner + 2]);
        }
        ofTriangle = new int[soup.triangleCount()];
        int[] numbers = new int[parents.length];
        int found = 0;
        for (int triangle = 0; triangle < ofTriangle.length; triangle++) {
            int root = root(parents, indices[3 * triangle]);
            numbers[root] = numbers[root] == 0 ? ++found : numbers[root];
            ofTriangle[triangle] = numbers[root] - 1;
        }
        count = found;
        ofVertex = new int[parents.length];
        for (int vertex = 0; vertex < parents.length; vertex++) {
            ofVertex[vertex] = numbers[root(parents, vertex)] - 1;
        }
    }

    private static int[] weldedInObjects(TriangleSoup soup) {
        int[] own = new int[soup.welded.length];
        int[] latest = soup.welded.clone();
        for (int object = 0; object < soup.objects.size(); object++) {
            int start = soup.firstVertex(object);
            for (int vertex = start, end = soup.firstVertex(object + 1); vertex < end; vertex++) {
                int shared = soup.welded[vertex];
                latest[shared] = latest[shared] < start ? vertex : latest[shared];
                own[vertex] = latest[shared];
            }
        }
        return own;
    }

    private static void join(int[] parents, int first, int second, int third) {
        int a = root(parents, first);
        int b = root(parents, second);
        int c = root(parents, third);
        int least = Math.min(a, Math.min(b, c));
        parents[a] = least;
        parents[b] = least;
        parents[c] = least;
    }

    /** Union-find, with path halving. */
    private static int root(int[] parents, int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
