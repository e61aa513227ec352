#include "models/materials.h"

#include "paint/foliage.h"
#include "paint/surfaces.h"
#include "write/pictures.h"

namespace art::materials {
namespace {

void addStonework(Files& files, const Stonework& stonework, Masonry style, uint32_t seed) {
    addTexture(files, stonework.blocks.texture, paintMasonry(style, seed));
    addTexture(files, stonework.carving.texture, paintCarving(style, seed + 1));
    style.blocks = {4, 4};
    addTexture(files, stonework.paving.texture, paintMasonry(style, seed + 2));
}

}  // namespace

void addTextures(Files& files) {
    const auto add = [&](const Material& material, const Picture& picture) {
        addTexture(files, material.texture, picture);
    };
    addStonework(files, sandstone, {rgb(0xB88C60), rgb(0xF0D4A4), rgb(0x7C5638), {4, 8}}, 10);
    addStonework(files, granite, {rgb(0x8C8880), rgb(0xD0CABC), rgb(0x585A4C), {4, 8}}, 20);
    constexpr Masonry pale{rgb(0xE8C480), rgb(0xFFF4B8), rgb(0xA88450), {2, 4}};
    add(paleBlocks, paintMasonry(pale, 13));
    add(paleCarving, paintCarving(pale, 14));
    add(shingles, paintShingles(rgb(0x6C3428), rgb(0xB86C48), 30));
    add(planks, paintPlanks(rgb(0x68503A), rgb(0xB4966E), 31));
    add(iron, paintBark(rgb(0x302C2A), rgb(0x48423C), 32));
    add(litGlass, paintLitGlass(rgb(0xF08C28), rgb(0xFFF0B0), 33));
    add(flame, paintFire(34));

    add(strata, paintStrata(rgb(0xAC6440), rgb(0xF4C48C), 40));
    add(redRock, paintBoulder(rgb(0xD09468), rgb(0xF0C490), 41));
    add(mossyRock, paintBoulder(rgb(0x94928A), rgb(0x667444), 42));
    add(snowyRock, paintBoulder(rgb(0x74767C), rgb(0xF0F4FC), 42));

    constexpr Greens needles{rgb(0x1C3824), rgb(0x6C944C)};
    constexpr Greens snowyNeedles{rgb(0x142C28), rgb(0xF4F8FF)};
    constexpr Greens leaves{rgb(0x203C18), rgb(0x9CB848)};
    add(bark, paintBark(rgb(0x3C2E22), rgb(0x80664A), 50));
    add(deadWood, paintBark(rgb(0x403020), rgb(0xA48860), 51));
    add(fir, paintFir(needles, 52));
    add(firBough, paintFirBough(needles, 53));
    add(snowyFir, paintFir(snowyNeedles, 52));
    add(snowyFirBough, paintFirBough(snowyNeedles, 53));
    add(broadleaf, paintBroadleaf(leaves, 54));
    add(leafSpray, paintLeafSpray(leaves, 55));
    add(dryTuft, paintTuft({rgb(0x74542C), rgb(0xF8DC90)}, 56));
    add(greenTuft, paintTuft({rgb(0x2C4418), rgb(0xA0B454)}, 57));
}

}  // namespace art::materials
