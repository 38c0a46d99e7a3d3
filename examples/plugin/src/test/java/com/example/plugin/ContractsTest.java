package com.example.plugin;

import dev.lambent.testkit.LightSourceContract;
import dev.lambent.testkit.ReflectionModelContract;
import dev.lambent.testkit.ShadingModeContract;
import dev.lambent.testkit.TextureFilterContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class Model extends ReflectionModelContract {
        @Override
        protected Minnaert plugin() {
            return new Minnaert();
        }
    }

    @Nested
    class Light extends LightSourceContract {
        @Override
        protected BeamLight plugin() {
            return new BeamLight();
        }
    }

    @Nested
    class Mode extends ShadingModeContract {
        @Override
        protected ToonShading plugin() {
            return new ToonShading();
        }
    }

    @Nested
    class Filter extends TextureFilterContract {
        @Override
        protected BicubicFilter plugin() {
            return new BicubicFilter();
        }
    }
}
