package com.example.pipeline;

import dev.lambent.testkit.CameraModelContract;
import dev.lambent.testkit.ImageEffectContract;
import dev.lambent.testkit.OutputContract;
import dev.lambent.testkit.SceneStepContract;
import dev.lambent.testkit.ShapeSourceContract;
import dev.lambent.testkit.ToneMapperContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class OfPlinth extends SceneStepContract {
        @Override
        protected Plinth plugin() {
            return new Plinth();
        }
    }

    @Nested
    class OfHeight extends OutputContract {
        @Override
        protected Height plugin() {
            return new Height();
        }
    }

    @Nested
    class OfHaze extends ImageEffectContract {
        @Override
        protected Haze plugin() {
            return new Haze();
        }
    }

    @Nested
    class OfGear extends ShapeSourceContract {
        @Override
        protected Gear plugin() {
            return new Gear();
        }
    }

    @Nested
    class OfShiftLens extends CameraModelContract {
        @Override
        protected ShiftLens plugin() {
            return new ShiftLens();
        }
    }

    @Nested
    class OfReinhard extends ToneMapperContract {
        @Override
        protected Reinhard plugin() {
            return new Reinhard();
        }
    }
}
