// Any surface, with its fog worked out for each pixel. The constants are the fields of render::Material; see
// render/shading/programs.cpp. Fog values are premultiplied: the colour times the amount, with the amount in alpha.

uniform sampler2D base;
uniform sampler2D second;

varying vec3 ray;
varying vec2 baseUv;
varying vec2 secondUv;

// What the terrain's detail multiplies by. The texture holds half of that factor.
vec3 detailFactor(float strength) { return mix(vec3(1.0), 2.0 * texture2D(second, secondUv).rgb, strength); }

vec4 litColor() {
#if TERRAIN
    // Its light is baked into the texture, and its vertex colour is the strength of the detail.
    vec4 color = vec4(1.0);
#else
    vec4 color = gl_Color;
#endif
#if TEXTURE_ALPHA
    color *= texture2D(base, baseUv);
#elif TEXTURED
    color.rgb *= texture2D(base, baseUv).rgb;
#endif
#if SECOND && TERRAIN && !DETAIL_AFTER_FOG
    color.rgb = min(color.rgb * detailFactor(gl_Color.r), 1.0);
#elif SECOND && !TERRAIN
    color.rgb *= texture2D(second, secondUv).rgb;  // The lightmap.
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
    float transmittance = 1.0 - fog.a;
    // Dithering hides banding. It stays under half a level, and fades out in clear air and in complete fog, which must
    // match what is drawn beside them.
    float dither = (pixelNoise() - 0.5) * (0.98 / 255.0) * min(fog.a * transmittance * 200.0, 1.0);
    vec3 fogged = color.rgb * transmittance + fog.rgb;
#if FADES
    // Added light fades to nothing, not to the fog's colour.
    gl_FragColor = vec4(color.rgb, color.a * transmittance);
#elif COVERS
    // The fog is composited over the surface. Blending will multiply by their joint alpha, so we divide by it.
    float alpha = 1.0 - (1.0 - color.a) * transmittance;
    gl_FragColor = vec4((color.rgb * color.a * transmittance + fog.rgb) / max(alpha, 1e-6) + dither, alpha);
#elif DETAIL_AFTER_FOG
    gl_FragColor = vec4(fogged * detailFactor(gl_Color.r * transmittance) + dither, transmittance);
#elif OPAQUE
    // An opaque surface leaves its transmittance in alpha, for SSAO.
    gl_FragColor = vec4(fogged + dither, transmittance);
#else
    gl_FragColor = vec4(fogged + dither, color.a);
#endif
}
