// Every material of our shapes and buildings.
#pragma once

#include "kit/mesh.h"
#include "write/bytes.h"

namespace art::materials {

inline constexpr Material sandBlocks{"fogdemo/sand_blocks", 6.0f};
inline constexpr Material sandCarving{"fogdemo/sand_carving", 4.0f};
inline constexpr Material sandPaving{"fogdemo/sand_paving", 5.0f};
/// Shapes get less of a low sun than buildings do, so theirs is a paler stone.
inline constexpr Material paleBlocks{"fogdemo/pale_blocks", 6.0f};
inline constexpr Material paleCarving{"fogdemo/pale_carving", 4.0f};
inline constexpr Material greyBlocks{"fogdemo/grey_blocks", 4.0f};
inline constexpr Material greyCarving{"fogdemo/grey_carving", 2.0f};
inline constexpr Material greyPaving{"fogdemo/grey_paving", 5.0f};
inline constexpr Material shingles{"fogdemo/shingles", 4.0f};
inline constexpr Material planks{"fogdemo/planks", 2.4f};
inline constexpr Material iron{"fogdemo/iron", 1.0f};
inline constexpr Material litGlass{"fogdemo/lit_glass", 0.8f, Finish::Glowing};
inline constexpr Material flame{"fogdemo/flame", 1.0f, Finish::Glowing};

inline constexpr Material strata{"fogdemo/strata", 36.0f};
inline constexpr Material redRock{"fogdemo/red_rock", 3.0f};
inline constexpr Material mossyRock{"fogdemo/mossy_rock", 3.0f};
inline constexpr Material snowyRock{"fogdemo/snowy_rock", 3.0f};

inline constexpr Material bark{"fogdemo/bark", 2.0f};
inline constexpr Material deadWood{"fogdemo/dead_wood", 2.5f};
inline constexpr Material fir{"fogdemo/fir", 1.0f, Finish::Cutout};
inline constexpr Material firBough{"fogdemo/fir_bough", 1.0f, Finish::Cutout};
inline constexpr Material snowyFir{"fogdemo/snowy_fir", 1.0f, Finish::Cutout};
inline constexpr Material snowyFirBough{"fogdemo/snowy_fir_bough", 1.0f, Finish::Cutout};
inline constexpr Material broadleaf{"fogdemo/broadleaf", 1.0f, Finish::Cutout};
inline constexpr Material leafSpray{"fogdemo/leaf_spray", 1.0f, Finish::Cutout};
inline constexpr Material dryTuft{"fogdemo/dry_tuft", 1.0f, Finish::Cutout};
inline constexpr Material greenTuft{"fogdemo/green_tuft", 1.0f, Finish::Cutout};

/// The stones that one people built with.
struct Stonework {
    Material blocks;
    Material carving;
    Material paving;
};

inline constexpr Stonework sandstone{sandBlocks, sandCarving, sandPaving};
inline constexpr Stonework granite{greyBlocks, greyCarving, greyPaving};

/// Paints all of the above.
void addTextures(Files& files);

}  // namespace art::materials
