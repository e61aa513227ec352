// Haze plus level volumes. The bands are those of fog::TribesFog: BANDS upward ones, then as many downward,
// padded with empty ones.
// INVERTED is set if one of them takes fog away, which the usual Sky need not pay for.

uniform float fogDistance;
uniform float hazePerMetre;  // 1 / (visibleDistance - fogDistance)
#if BANDS > 0
uniform vec4 bandShape[2 * BANDS];  // start, gate, cap, density
uniform vec3 bandColor[2 * BANDS];
#endif

float getHaze(float distance) {
    float remaining = 1.0 - clamp((distance - fogDistance) * hazePerMetre, 0.0, 1.0);
    return 1.0 - remaining * remaining;
}

// The height of a band that a ray crosses, times its density. `reach` is how far the ray climbs or falls.
float fogOfBand(vec4 band, float reach) {
#if INVERTED
    return reach >= band.y ? min(reach - band.x, band.z) * band.w : 0.0;
#else
    return clamp(reach - band.x, 0.0, band.z) * band.w;
#endif
}

vec4 modelFog(float distance, float rise, float viewDepth) {
    vec4 fog = vec4(0.0);
#if BANDS > 0
    float height = max(abs(rise), 1e-6);
    bool falls = rise < 0.0;
    float metresPerHeight = distance / height;
    for (int i = 0; i < BANDS; ++i) {
        float amount = fogOfBand(falls ? bandShape[BANDS + i] : bandShape[i], height) * metresPerHeight;
#if SPECIAL_FOG
        fog += vec4(falls ? bandColor[BANDS + i] : bandColor[i], 1.0) * clamp(amount, 0.0, 1.0 - fog.a);
#else
        fog.a += amount;
#endif
    }
#endif
#if SPECIAL_FOG
    return fog + vec4(fogColor, 1.0) * min(getHaze(distance), 1.0 - fog.a);
#else
#if INVERTED
    if (distance > max(visibleDistance, fogDistance)) return vec4(fogColor, 1.0);
#endif
    return vec4(fogColor, 1.0) * clamp(getHaze(distance) + fog.a, 0.0, 1.0);
#endif
}
