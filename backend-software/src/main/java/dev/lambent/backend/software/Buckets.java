package dev.lambent.backend.software;

/** Groups numbered items by a small key, keeping their order and allocating nothing once it has grown. */
final class Buckets {
    static final int END = -1;

    /** The keys in use, in the order of their first items. */
    int[] keys = new int[16];

    int keyCount;

    /** By key, the last item plus one; 0 while it has none. */
    private int[] tails = {};

    private int[] heads = {};
    private int[] following = {};

    void clear(int keyLimit, int itemLimit) {
        for (int i = 0; i < keyCount; i++) {
            tails[keys[i]] = 0;
        }
        keyCount = 0;
        if (tails.length < keyLimit) {
            tails = new int[keyLimit];
            heads = new int[keyLimit];
            keys = new int[keyLimit];
        }
        if (following.length < itemLimit) {
            following = new int[itemLimit];
        }
    }

    void add(int key, int item) {
        if (tails[key] == 0) {
            keys[keyCount++] = key;
            heads[key] = item;
        } else {
            following[tails[key] - 1] = item;
        }
        tails[key] = item + 1;
        following[item] = END;
    }

    int first(int key) {
        return heads[key];
    }

    int next(int item) {
        return following[item];
    }
}
