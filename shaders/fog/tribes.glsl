// Haze plus level volumes. The bands are those of fog::TribesFog: the upward ones, then the downward ones.

uniform float fogDistance;
#if BANDS > 0
uniform vec4 bandShape[BANDS];  // start, gate, cap, density
uniform vec3 bandColor[BANDS];
uniform float bandDirection[BANDS];
#endif

float getHaze(float distance) {
    float remaining = 1.0 - clamp((distance - fogDistance) * (1.0 / max(visibleDistance - fogDistance, 1e-6)), 0.0, 1.0);
    return 1.0 - remaining * remaining;
}

vec4 modelFog(float distance, float rise, float viewDepth) {
    vec4 fog = vec4(0.0);
#if BANDS > 0
    float height = max(abs(rise), 1e-6);
    float climb = rise < 0.0 ? -height : height;
    float metresPerHeight = distance / height;
    for (int i = 0; i < BANDS; ++i) {
        vec4 band = bandShape[i];
        float reach = climb * bandDirection[i];
        float amount = reach >= band.y ? min(reach - band.x, band.z) * band.w * metresPerHeight : 0.0;
#if SPECIAL_FOG
        fog += vec4(bandColor[i], 1.0) * clamp(amount, 0.0, 1.0 - fog.a);
#else
        fog.a += amount;
#endif
    }
#endif
#if SPECIAL_FOG
    return fog + vec4(fogColor, 1.0) * min(getHaze(distance), 1.0 - fog.a);
#else
    bool beyond = distance > max(visibleDistance, fogDistance);
    return vec4(fogColor, 1.0) * (beyond ? 1.0 : clamp(getHaze(distance) + fog.a, 0.0, 1.0));
#endif
}
