// Screen-space ambient occlusion: how much of the nearby geometry rises above each pixel's own plane.

const int samples = 12;
const float goldenAngle = 2.3999632;

// A tangent of the surface, toward whichever neighbour is on the same surface.
vec3 tangent(vec3 point, vec2 toNeighbour) {
    vec3 ahead = viewPoint(screenUv + toNeighbour) - point;
    vec3 behind = point - viewPoint(screenUv - toNeighbour);
    return abs(ahead.z) < abs(behind.z) ? ahead : behind;
}

void main() {
    vec3 point = viewPoint(screenUv);
    vec3 normal = normalize(cross(tangent(point, vec2(0.0, pixelUv.y)), tangent(point, vec2(pixelUv.x, 0.0))));
    // Metres. It grows with distance, so that far creases do not shrink to nothing.
    float radius = clamp(0.05 * point.z, 1.5, 8.0);
    vec2 reach = min(radius / point.z, 0.3) / (2.0 * tanHalfFov);
    float turn = pixelNoise() * 6.2831853;

    float hidden = 0.0;
    for (int i = 0; i < samples; ++i) {
        float angle = turn + float(i) * goldenAngle;
        vec2 uv = screenUv + vec2(cos(angle), sin(angle)) * reach * ((float(i) + 0.7) / float(samples));
        uv = (floor(clamp(uv, 0.0, 0.9999) / pixelUv) + 0.5) * pixelUv;
        vec3 offset = viewPoint(uv) - point;
        float distance = length(offset) + 1e-4;
        float elevation = max((dot(offset, normal) - 0.002 * point.z) / distance - 0.1, 0.0);
        hidden += elevation * clamp(2.0 - distance / radius, 0.0, 1.0);
    }
    gl_FragColor = vec4(isSky(screenUv) ? 1.0 : max(1.0 - 2.2 * hidden / float(samples), 0.3));
}
