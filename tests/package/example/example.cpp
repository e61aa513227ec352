#include <fog/fog_texture.h>

#include <cstdio>

int main() {
    fog::Sky sky{.visibleDistance = 500, .fogDistance = 225};
    sky.volumes[0] = {.visibleDistance = 500, .minHeight = 1, .maxHeight = 300};
    const fog::TribesFog fog(sky, {}, {.height = 150});

    fog::FogTexture texture;
    fog::buildFogTexture(fog, {.low = 50, .high = 400}, texture);
    std::printf("fog %.2f, far alpha %d\n", fog.getHazeAndFog(100, -20), texture.at(0, 0).w);
}
