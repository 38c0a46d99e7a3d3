module com.example.embedding {
    requires dev.lambent.core;

    // Only for WithGuice: the annotation, and access to the private field that has it.
    requires jakarta.inject;

    // Guice also calls the methods of WithModule.
    opens com.example.embedding;
}
