// A bilateral blur smooths the occlusion without crossing edges. It then darkens only what the fog has left of each pixel.

uniform sampler2D occlusion;

void main() {
    float depth = viewPoint(screenUv).z;
    vec2 sum = vec2(0.0);
    for (int y = -2; y <= 1; ++y) {
        for (int x = -2; x <= 1; ++x) {
            vec2 uv = screenUv + vec2(x, y) * pixelUv;
            if (abs(viewPoint(uv).z - depth) <= 0.04 * depth) sum += vec2(texture2D(occlusion, uv).r, 1.0);
        }
    }
    vec4 color = texture2D(picture, screenUv);
    gl_FragColor = vec4(color.rgb * mix(1.0, sum.x / sum.y, color.a), color.a);
}
