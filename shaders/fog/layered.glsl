// Density grows with the depth below fogTop, so a straight leg's optical depth is its length times its mean density.

uniform float fogTop;
uniform float fogRange;
uniform float fogAtten;

float opticalDepth(float level, float fromZ, float toZ) {
    vec2 density = 2.0 * max(fogTop - vec2(fromZ, toZ), 0.0) / max(fogRange, 1e-3);
    return length(vec2(2.0 * level / max(fogAtten, 1e-3), density.x - density.y)) * (density.x + density.y) / 2.0;
}

vec4 modelFog(float distance, float rise, float viewDepth) {
    float level = sqrt(max(distance * distance - rise * rise, 0.0)) / visibility;
    float share = shareBeforeTurn(rise);
    float path = opticalDepth(level * share, eye.z, turnHeight) +
                 opticalDepth(level * (1.0 - share), turnHeight, rayOrigin.z + rise);
    return tinted(1.0 - exp(-min(path, 80.0)));
}
