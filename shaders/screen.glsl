// What a pass over the picture can read. The picture's alpha is the share of each pixel that fog has left.

uniform sampler2D picture;
uniform sampler2D depthBuffer;
uniform vec2 pixelUv;     // the size of one pixel
uniform vec2 viewSlope;   // tangents of half the field of view, across and up
uniform vec2 clipPlanes;  // near, far

varying vec2 screenUv;

bool isSky(vec2 uv) { return texture2D(depthBuffer, uv).r >= 1.0; }

// Right, up and ahead of the eye, in metres.
vec3 viewPoint(vec2 uv) {
    float stored = texture2D(depthBuffer, uv).r;
    float depth = clipPlanes.x / ((1.0 - stored) + stored * clipPlanes.x / clipPlanes.y);
    return vec3((uv * 2.0 - 1.0) * viewSlope, 1.0) * depth;
}
