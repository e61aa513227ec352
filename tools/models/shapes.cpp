#include "models/shapes.h"

#include "models/materials.h"
#include "models/plants.h"
#include "models/props.h"
#include "models/rocks.h"

namespace art {

void addShapes(Files& files) {
    materials::addTextures(files);
    const auto add = [&](const std::string& name, const std::vector<DetailLevel>& levels) {
        files["assets/shapes/" + name] = writeShape(levels);
    };
    add("fd_red_boulder.dts", boulder(materials::redRock, {1.8f, 1.5f, 1.6f}, 1));
    add("fd_red_slab.dts", boulder(materials::redRock, {2.4f, 1.6f, 1.0f}, 2));
    add("fd_mossy_boulder.dts", boulder(materials::mossyRock, {2.0f, 1.5f, 1.4f}, 3));
    add("fd_snowy_boulder.dts", boulder(materials::snowyRock, {2.0f, 1.5f, 1.4f}, 3));
    add("fd_dead_tree.dts", deadTree(4));
    add("fd_dead_snag.dts", deadTree(15));
    add("fd_dry_tufts.dts", tufts(materials::dryTuft, 6));
    add("fd_green_tufts.dts", tufts(materials::greenTuft, 7));
    add("fd_fir.dts", firTree(materials::fir, materials::firBough, 8));
    add("fd_snowy_fir.dts", firTree(materials::snowyFir, materials::snowyFirBough, 8));
    add("fd_broadleaf.dts", broadleafTree(9));
    add("fd_bush.dts", bush());
    add("fd_column.dts", column(8.0f, true, 10));
    add("fd_column_broken.dts", column(4.2f, false, 11));
    add("fd_obelisk.dts", obelisk());
    add("fd_lamp_post.dts", lampPost());
    add("fd_flag.dts", flag());
    add("fd_boat.dts", rowingBoat());
}

}  // namespace art
