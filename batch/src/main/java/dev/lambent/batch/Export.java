package dev.lambent.batch;

/** One layout of a data set that other tools read, while one model is drawn. */
interface Export {
    /** Writes the files of a view, which come in order. */
    void add(int view, ViewPixels pixels);

    /** Writes what describes all of them. */
    void finish();
}
