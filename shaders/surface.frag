// Any surface, with its fog worked out for each pixel. render::Material says what the constants mean.

uniform sampler2D base;
uniform sampler2D second;

varying vec3 ray;
varying vec2 baseUv;
varying vec2 secondUv;

vec3 detail(float strength) { return mix(vec3(1.0), 2.0 * texture2D(second, secondUv).rgb, strength); }

vec4 litColor() {
#if GROUND
    vec4 color = vec4(1.0);
#else
    vec4 color = gl_Color;
#endif
#if TEXTURE_ALPHA
    color *= texture2D(base, baseUv);
#elif TEXTURED
    color.rgb *= texture2D(base, baseUv).rgb;
#endif
#if SECOND && GROUND && !DETAIL_LAST
    color.rgb = min(color.rgb * detail(gl_Color.r), 1.0);
#elif SECOND && !GROUND
    color.rgb *= texture2D(second, secondUv).rgb;
#endif
    return color;
}

void main() {
    vec4 color = litColor();
#if CELLS_ONLY
    vec4 fog = cellsAt(ray);
#else
    vec4 fog = fogAt(ray);
#endif
    float keep = 1.0 - fog.a;
    // Under half a step, and none in clear air or complete fog, which must match what is drawn beside them.
    float dither = (pixelNoise() - 0.5) * (0.98 / 255.0) * min(fog.a * keep * 200.0, 1.0);
#if FADES
    gl_FragColor = vec4(color.rgb, color.a * keep);
#elif COVERS
    float alpha = 1.0 - (1.0 - color.a) * keep;
    gl_FragColor = vec4((color.rgb * color.a * keep + fog.rgb) / max(alpha, 1e-6) + dither, alpha);
#elif DETAIL_LAST
    gl_FragColor = vec4((color.rgb * keep + fog.rgb) * detail(gl_Color.r * keep) + dither, keep);
#elif SOLID
    gl_FragColor = vec4(color.rgb * keep + fog.rgb + dither, keep);
#else
    gl_FragColor = vec4(color.rgb * keep + fog.rgb + dither, color.a);
#endif
}
