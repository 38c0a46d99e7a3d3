package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.geometry.Meshes;
import dev.lambent.scene.Attribute;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.ViewUniforms;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** The point being shaded, as a vertex, a face and a pixel know it. */
final class Points {
    private Points() {}

    static SurfacePoint atVertex(boolean colored) {
        return fromMesh(UnaryOperator.identity(), colored, true);
    }

    /** Returns a vertex where there is no camera; it is seen along its normal. */
    static SurfacePoint unseenVertex() {
        return fromMesh(UnaryOperator.identity(), false, false);
    }

    /** Returns the same with tiny slopes of its position, from which a material can tell how its object is scaled. */
    static SurfacePoint unseenPatch() {
        return fromMesh(
                UnaryOperator.identity(),
                false,
                false,
                position -> position.withSlopes(Vec3.of(1e-9, 1e-9, 1e-9), Vec3.of(1e-9, -1e-9, 0)));
    }

    static SurfacePoint atFace(boolean colored) {
        return fromMesh(Meshes::ofFace, colored, true);
    }

    private static SurfacePoint fromMesh(UnaryOperator<Attribute> variant, boolean colored, boolean seen) {
        return fromMesh(variant, colored, seen, UnaryOperator.identity());
    }

    private static SurfacePoint fromMesh(
            UnaryOperator<Attribute> variant, boolean colored, boolean seen, UnaryOperator<Vec3> sloped) {
        Vec3 objectPosition =
                sloped.apply(read(variant.apply(Attribute.POSITION)).xyz());
        Vec3 objectNormal = read(variant.apply(Attribute.NORMAL)).xyz();
        Vec4 objectTangent = read(variant.apply(Attribute.TANGENT));
        Vec4 uv = read(variant.apply(Attribute.UV));
        Vec4 uv2 = read(variant.apply(Attribute.UV2));
        Vec3 position = Uniforms.pointToWorld(objectPosition);
        Vec3 normal = Uniforms.normalToWorld(objectNormal).normalize();
        Vec3 tangent = Uniforms.directionToWorld(objectTangent.xyz()).normalize();
        Vec3 bitangent = normal.cross(tangent).mul(objectTangent.w().mul(Uniforms.handedness()));
        Scalar side = Uniforms.side();
        SurfacePoint point = SurfacePoint.of(position, normal.mul(side), seen ? ViewUniforms.toEye(position) : normal)
                .withSide(side)
                .withTangents(tangent.mul(side), bitangent.mul(side))
                .withObjectSpace(objectPosition, objectNormal.normalize())
                .withUv(Vec2.of(uv.x(), uv.y()))
                .withUv2(Vec2.of(uv2.x(), uv2.y()));
        return colored ? point.withColor(read(variant.apply(Attribute.COLOR))) : point;
    }

    /** A vertex has no neighbouring pixel, so textures read there use their finest level. */
    static Vec4 read(Attribute attribute) {
        IntFunction<Scalar> part = i -> i < attribute.size() ? Programs.input(attribute.name(), i) : Scalar.ZERO;
        return Vec4.of(Vec3.generate(part), part.apply(3)).withoutSlopes();
    }

    static SurfacePoint atPixel(SurfacePoint vertex, Varyings varyings) {
        Vec3 position = varyings.interpolate(vertex.position());
        // Each slope is made a unit first, because their product can underflow in a tiny scene.
        Vec3 faceNormal =
                position.dy().normalize().cross(position.dx().normalize()).normalize();
        return SurfacePoint.of(
                        position, varyings.interpolate(vertex.normal()).normalize(), ViewUniforms.toEye(position))
                .withSide(vertex.side())
                .withFaceNormal(faceNormal)
                .withTangents(
                        varyings.interpolate(vertex.tangent()).normalize(),
                        varyings.interpolate(vertex.bitangent()).normalize())
                .withObjectSpace(
                        varyings.interpolate(vertex.objectPosition()),
                        varyings.interpolate(vertex.objectNormal()).normalize())
                .withUv(varyings.interpolate(vertex.uv()))
                .withUv2(varyings.interpolate(vertex.uv2()))
                .withColor(varyings.interpolate(vertex.color()));
    }
}
