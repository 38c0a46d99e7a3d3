package dev.lambent.backend;

import org.apiguardian.api.API;

/** All of some plugins' values that can shape a program. Equal keys give equal programs. Lambent implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface ProgramKey {}
