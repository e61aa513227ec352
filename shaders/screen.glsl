// What a full-screen pass can read. The picture's alpha is the fog's transmittance at each pixel.

uniform sampler2D picture;
uniform sampler2D depthBuffer;
uniform vec2 pixelUv;     // the size of one pixel
uniform vec2 tanHalfFov;  // tangents of half the field of view, across and up
uniform float nearPlane;  // metres
uniform float farPlane;

varying vec2 screenUv;

bool isSky(vec2 uv) { return texture2D(depthBuffer, uv).r >= 1.0; }

// The position in view space: right, up and ahead of the eye, in metres.
vec3 viewPoint(vec2 uv) {
    float stored = texture2D(depthBuffer, uv).r;
    float depth = nearPlane / ((1.0 - stored) + stored * nearPlane / farPlane);
    return vec3((uv * 2.0 - 1.0) * tanHalfFov, 1.0) * depth;
}
