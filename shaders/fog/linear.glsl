uniform float fogStart;
uniform float fogEnd;

vec4 modelFog(float distance, float rise, float viewDepth) {
    // A span of nearly nothing is the step that fogEnd <= fogStart asks for.
    return tinted(clamp((distance / visibility - fogStart) / max(fogEnd - fogStart, 1e-6), 0.0, 1.0));
}
