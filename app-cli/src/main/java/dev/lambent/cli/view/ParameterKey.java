package dev.lambent.cli.view;

/**
 * A parameter that the user can set.
 *
 * @param owner the sort of thing that has it
 * @param index which material or light, or {@link #ALL}
 * @param plugin the plugin that the owner must use, since two models may mean different things by one name
 * @param parameter the parameter's name
 */
record ParameterKey(ParameterKey.Owner owner, int index, String plugin, String parameter) {
    static final int ALL = -1;

    enum Owner {
        MATERIAL,
        LIGHT,
        FILTER,
        FOG,
        EFFECT
    }

    /** Returns the slot that sets the same parameter on everything that has it. */
    ParameterKey everywhere() {
        return new ParameterKey(owner, ALL, plugin, parameter);
    }
}
