// What every fog model is given. A model defines
//     vec4 modelFog(float distance, float rise, float viewDepth)
// as its twin in src/fog/models does, but with the colour multiplied by the amount, which is in alpha.

uniform vec3 fogColor;
uniform float fogOpacity;
uniform float visibility;       // the quality setting
uniform float visibleDistance;  // metres, with that setting applied
uniform vec3 rayOrigin;         // the eye, or its mirror image
uniform vec3 viewAxis;
uniform vec3 eye;
uniform float turnHeight;       // of the mirror; without one, of the eye

vec4 tinted(float amount) { return vec4(fogColor, 1.0) * (amount * fogOpacity); }

// The share of a ray that lies before the mirror.
float shareBeforeTurn(float rise) { return min((eye.z - turnHeight) / max(rise, 1e-6), 1.0); }
