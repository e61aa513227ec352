// 0 to 1, fixed to the pixel, and evenly spread over any few pixels: the R2 sequence, from the plastic number.
float pixelNoise() { return fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))); }
