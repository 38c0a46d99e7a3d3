package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** A point being shaded, with the geometry around it. Directions have length 1 and face the side that is seen. */
@API(status = API.Status.STABLE)
public final class SurfacePoint {
    private Vec3 position;
    private final Vec3 smoothNormal;
    private Vec3 view;
    private Vec3 normal;
    private Vec3 faceNormal;
    private Vec3 tangent;
    private Vec3 bitangent;
    private Vec3 objectPosition;
    private Vec3 objectNormal;
    private Scalar side = Scalar.ONE;
    private Vec2 uv = Vec2.of(0, 0);
    private Vec2 uv2 = Vec2.of(0, 0);
    private Vec4 color = Vec4.of(Vec3.ONE, Scalar.ONE);

    private SurfacePoint(Vec3 position, Vec3 normal, Vec3 view) {
        this.position = position;
        this.normal = normal;
        smoothNormal = normal;
        this.view = view;
        faceNormal = normal;
        tangent = normal.perpendicular();
        bitangent = normal.cross(tangent);
        objectPosition = position;
        objectNormal = normal;
    }

    /** Returns a white point on a flat surface, with texture coordinates of zero. */
    public static SurfacePoint of(Vec3 position, Vec3 normal, Vec3 view) {
        return new SurfacePoint(position, normal, view);
    }

    private SurfacePoint changed(Consumer<SurfacePoint> change) {
        SurfacePoint copy = new SurfacePoint(position, smoothNormal, view);
        copy.normal = normal;
        copy.faceNormal = faceNormal;
        copy.tangent = tangent;
        copy.bitangent = bitangent;
        copy.objectPosition = objectPosition;
        copy.objectNormal = objectNormal;
        copy.side = side;
        copy.uv = uv;
        copy.uv2 = uv2;
        copy.color = color;
        change.accept(copy);
        return copy;
    }

    /** Returns a copy that is lit with another normal. */
    public SurfacePoint withNormal(Vec3 unit) {
        return changed(copy -> copy.normal = unit);
    }

    /** Returns a copy that is seen from another direction. */
    public SurfacePoint withView(Vec3 unit) {
        return changed(copy -> copy.view = unit);
    }

    /** Returns a copy whose triangle has another normal. */
    public SurfacePoint withFaceNormal(Vec3 unit) {
        return changed(copy -> copy.faceNormal = unit);
    }

    /** Returns a copy with other directions for growing u and growing v. */
    public SurfacePoint withTangents(Vec3 alongU, Vec3 alongV) {
        return changed(copy -> {
            copy.tangent = alongU;
            copy.bitangent = alongV;
        });
    }

    /** Returns a copy with another position and normal in the object's own space. */
    public SurfacePoint withObjectSpace(Vec3 point, Vec3 unitNormal) {
        return changed(copy -> {
            copy.objectPosition = point;
            copy.objectNormal = unitNormal;
        });
    }

    /** Returns a copy that is seen from the front, for 1, or from the back, for -1. Its directions stay as they are. */
    public SurfacePoint withSide(Scalar sign) {
        return changed(copy -> copy.side = sign);
    }

    /** Returns a copy with other texture coordinates. */
    public SurfacePoint withUv(Vec2 coordinates) {
        return changed(copy -> copy.uv = coordinates);
    }

    /** Returns a copy with another second set of texture coordinates. */
    public SurfacePoint withUv2(Vec2 coordinates) {
        return changed(copy -> copy.uv2 = coordinates);
    }

    /** Returns a copy with another vertex colour. */
    public SurfacePoint withColor(Vec4 rgba) {
        return changed(copy -> copy.color = rgba);
    }

    /** Returns how many pixels to the right and down a short step along the surface leads. At a vertex it is zero. */
    public Vec2 inPixels(Vec3 step) {
        Vec3 right = position.dx();
        Vec3 down = position.dy();
        Scalar area = right.dot(down.cross(smoothNormal));
        Scalar inverse = area.abs().greaterThan(1e-36).select(area.reciprocal(), Scalar.ZERO);
        return Vec2.of(step.dot(down.cross(smoothNormal)), step.dot(smoothNormal.cross(right)))
                .mul(inverse);
    }

    /** Returns the point a short step away along the surface, with all its coordinates moved to match. */
    public SurfacePoint moved(Vec3 step) {
        Vec2 pixels = inPixels(step);
        return changed(copy -> {
            copy.position = shifted(position, pixels);
            copy.objectPosition = shifted(objectPosition, pixels);
            copy.uv = shifted(uv, pixels);
            copy.uv2 = shifted(uv2, pixels);
        });
    }

    private static <T extends Vec<T>> T shifted(T value, Vec2 pixels) {
        T dx = value.dx();
        T dy = value.dy();
        return value.add(dx.mul(pixels.x())).add(dy.mul(pixels.y())).withSlopes(dx, dy);
    }

    /** Returns 1 if the front is seen, and -1 if it is the back, where a bump is a dent. */
    public Scalar side() {
        return side;
    }

    /** Returns the mesh's interpolated normal, before any relief. */
    public Vec3 smoothNormal() {
        return smoothNormal;
    }

    /** Returns the place in the world. A scene far from the origin is moved near it, along with its lights. */
    public Vec3 position() {
        return position;
    }

    /** Returns the direction toward the eye. */
    public Vec3 view() {
        return view;
    }

    /** Returns the normal that lighting uses. */
    public Vec3 normal() {
        return normal;
    }

    /** Returns the normal of the triangle itself. At a vertex it is the vertex's normal. */
    public Vec3 faceNormal() {
        return faceNormal;
    }

    /** Returns the direction in which u grows. */
    public Vec3 tangent() {
        return tangent;
    }

    /** Returns the direction in which v grows. */
    public Vec3 bitangent() {
        return bitangent;
    }

    /** Returns the place in the object's own space. */
    public Vec3 objectPosition() {
        return objectPosition;
    }

    /** Returns the normal in the object's own space. */
    public Vec3 objectNormal() {
        return objectNormal;
    }

    /** Returns the texture coordinates; v = 0 is a texture's bottom row. */
    public Vec2 uv() {
        return uv;
    }

    /** Returns the second set of texture coordinates. */
    public Vec2 uv2() {
        return uv2;
    }

    /** Returns the vertex colour and alpha, which is white if the mesh has none. */
    public Vec4 color() {
        return color;
    }
}
