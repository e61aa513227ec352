// Fogs a finished picture from its depth buffer alone.

uniform vec3 viewRight;
uniform vec3 viewUp;

void main() {
    if (isSky(screenUv)) discard;
    vec3 point = viewPoint(screenUv);
    vec3 ray = point.x * viewRight + point.y * viewUp + point.z * viewAxis;
    vec4 cells = cellsAt(ray);
    vec3 color = fogPixel(texture2D(picture, screenUv).rgb, point.z);
    gl_FragColor = vec4(color * (1.0 - cells.a) + cells.rgb, 1.0 - fogAt(ray).a);
}
