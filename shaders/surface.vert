uniform vec3 rayOrigin;

varying vec3 ray;
varying vec2 baseUv;
varying vec2 secondUv;

void main() {
    ray = gl_Vertex.xyz - rayOrigin;  // vertices come in world space
    baseUv = gl_MultiTexCoord0.xy;
    secondUv = gl_MultiTexCoord1.xy;
    gl_FrontColor = gl_Color;
    gl_Position = ftransform();
#if MIRRORED
    gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
#endif
}
