uniform float fogStart;
uniform float fogAtten;
uniform float fogDensity;

vec4 modelFog(float distance, float rise, float viewDepth) {
    float opticalDepth = min(max(distance / visibility - fogStart, 0.0) * 4.0 / max(fogAtten, 1e-6) * fogDensity, 80.0);
#if SQUARED
    opticalDepth *= opticalDepth;
#endif
    return tinted(1.0 - exp(-opticalDepth));
}
