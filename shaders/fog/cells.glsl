// Fog cells, as fog::CellSet finds them, and the whole fog of a ray. The cells come in the order in which rays meet them.

vec4 over(vec4 nearer, vec4 farther) { return nearer + farther * (1.0 - nearer.a); }

#if CELLS > 0
uniform vec4 cellRows[3 * CELLS];  // from the world to the unit cube
uniform vec4 cellFog[CELLS];       // colour, density
uniform float cellRoom[CELLS];

vec4 cellsAlong(vec3 from, vec3 ray) {
    float metres = length(ray);
    vec4 fog = vec4(0.0);
    // The room that the ray is in: it is blended only once the ray has entered another.
    vec4 pending = vec4(0.0);
    float room = -1.0;
    for (int i = 0; i < CELLS; ++i) {
        mat3x4 rows = mat3x4(cellRows[3 * i], cellRows[3 * i + 1], cellRows[3 * i + 2]);
        vec3 origin = vec4(from, 1.0) * rows;
        vec3 travel = vec4(ray, 0.0) * rows;
        vec3 perStep = 1.0 / mix(travel, vec3(1e-9), vec3(lessThan(abs(travel), vec3(1e-9))));
        vec3 enters = min(-origin * perStep, (1.0 - origin) * perStep);
        vec3 leaves = max(-origin * perStep, (1.0 - origin) * perStep);
        float share = min(min(leaves.x, leaves.y), min(leaves.z, 1.0)) - max(max(enters.x, enters.y), max(enters.z, 0.0));
        if (share > 0.0) {
            if (cellRoom[i] != room) {
                fog = over(fog, vec4(pending.rgb, 1.0) * pending.a);
                pending = vec4(cellFog[i].rgb, 0.0);
                room = cellRoom[i];
            }
            pending.a = min(pending.a + cellFog[i].a * share * metres, 1.0);
        }
    }
    return over(fog, vec4(pending.rgb, 1.0) * pending.a);
}
#endif

vec4 cellsAt(vec3 ray) {
#if CELLS == 0
    return vec4(0.0);
#elif MIRRORED
    float share = shareBeforeTurn(ray.z);
    vec3 turn = rayOrigin + ray * share;
    return over(cellsAlong(eye, turn - eye), cellsAlong(turn, ray * (1.0 - share)));
#else
    return cellsAlong(eye, ray);
#endif
}

vec4 fogAt(vec3 ray) { return over(cellsAt(ray), modelFog(length(ray), ray.z, dot(ray, viewAxis))); }
