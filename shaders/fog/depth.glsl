// The demoscene's depth-buffer fog. Its integer arithmetic is done in floats, which hold such numbers exactly.

uniform float fogShift;
uniform float fogness;

// How much of the picture is kept, 0 to 255.
float keepAt(float viewDepth) {
    float nearness = min(floor(floor(exp2(31.0 - fogShift) + 0.5) / max(viewDepth, 1e-6)), 255.0);
    return viewDepth > visibleDistance ? 0.0 : floor(nearness * fogness / 256.0);
}

vec4 modelFog(float distance, float rise, float viewDepth) { return tinted(1.0 - keepAt(viewDepth) / 255.0); }

// A model that is a pass over the picture also says what becomes of a pixel.
vec3 fogPixel(vec3 color, float viewDepth) {
    float keep = keepAt(viewDepth);
    vec3 fogPart = floor((floor(fogColor * 255.0 + 0.5) * (255.0 - keep) + 0.5) / 255.0);
    vec3 keptPart = floor(keep * floor(color * 255.0 + 0.5) / 256.0);
    return mix(color, (fogPart + keptPart) / 255.0, fogOpacity);
}
