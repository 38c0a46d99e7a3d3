package dev.lambent.backend;

/** All of some plugins' values that can shape a program. Equal keys give equal programs. Lambent implements it. */
public interface ProgramKey {}
