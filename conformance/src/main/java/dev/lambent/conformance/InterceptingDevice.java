package dev.lambent.conformance;

import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.image.Image;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;

/**
 * Lets a check use what a device hands to its job, such as its rasteriser. A backend shows that nowhere else, and it
 * may only work during the render.
 */
final class InterceptingDevice<T> implements Device {
    private final Device device;
    private final Class<T> type;
    private final Consumer<T> check;
    private boolean intercepted;

    InterceptingDevice(Device device, Class<T> type, Consumer<T> check) {
        this.device = device;
        this.type = type;
        this.check = check;
    }

    /** Returns whether the device has handed over something of the type. */
    boolean intercepted() {
        return intercepted;
    }

    @Override
    public Image render(Job job) {
        return device.render((Job) Proxy.newProxyInstance(
                Job.class.getClassLoader(), new Class<?>[] {Job.class}, (proxy, method, arguments) -> {
                    if (arguments != null && type.isInstance(arguments[0])) {
                        intercepted = true;
                        check.accept(type.cast(arguments[0]));
                    }
                    try {
                        return method.invoke(job, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getTargetException();
                    }
                }));
    }

    @Override
    public void close() {
        device.close();
    }
}
