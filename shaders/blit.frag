// Copies a texture as it is. llvmpipe has a short cut for just this shader, which fixed function misses.

uniform sampler2D picture;

varying vec2 uv;

void main() { gl_FragColor = texture2D(picture, uv); }
