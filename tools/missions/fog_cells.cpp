#include "missions/missions.h"
#include "missions/stage.h"
#include "models/crypt.h"
#include "write/dif.h"

namespace art {
namespace {

struct FoggyRoom {
    std::string name;
    CryptRoom room;
    vec3 color{0.5f};
    float density = 0.01f;
    std::vector<float> lengths;  ///< Of its cells, from south to north.
};

std::vector<FoggyRoom> plan() {
    const CryptRoom hall{{-2, -3}, {5, 3}, 9.0f, {1.25f, 0.92f, 0.58f}, {{1, 1}, {4, 1}, {1, 2}, {4, 2}}};
    const CryptRoom corridor{{0, 0}, {1, 10}, 6.5f, {0.85f, 0.85f, 0.9f}};
    const std::vector<ivec2> oblong{{1, 1}, {2, 1}, {1, 3}, {2, 3}};
    const CryptRoom west{{-3, 0}, {3, 4}, 9.0f, {0.75f, 1.05f, 0.65f}, oblong};
    const CryptRoom east{{1, 0}, {3, 4}, 9.0f, {1.25f, 0.7f, 0.45f}, oblong};
    const std::vector<ivec2> square{{1, 1}, {2, 1}, {1, 2}, {2, 2}};
    const CryptRoom farWest{{-3, 4}, {3, 3}, 8.0f, {0.95f, 0.75f, 1.2f}, square};
    const CryptRoom farEast{{1, 4}, {3, 3}, 8.0f, {1.2f, 1.0f, 0.6f}, square};
    return {
        {"Hall", hall, {0.5f, 0.38f, 0.24f}, 0.008f, {5.0f, 5.0f, 5.0f}},
        {"Corridor", corridor, {0.3f, 0.55f, 1.0f}, 0.01f, {20.0f, 30.0f}},
        {"Green", west, {0.2f, 0.7f, 0.4f}, 0.022f, {20.0f}},
        {"Red", east, {0.9f, 0.2f, 0.1f}, 0.028f, {20.0f}},
        {"Violet", farWest, {0.75f, 0.2f, 1.0f}, 0.055f, {15.0f}},
        {"Gold", farEast, {1.0f, 0.78f, 0.3f}, 0.03f, {15.0f}},
    };
}

void addCells(Stage& stage, const FoggyRoom& foggy) {
    const base::Box box = foggy.room.box();
    vec3 corner = box.min;
    for (size_t i = 0; i < foggy.lengths.size(); ++i) {
        stage.addEffect(objectAt("FogCell", foggy.name + std::to_string(i + 1), corner,
                                 {box.size().x, foggy.lengths[i], box.size().z},
                                 {{"density", toField(foggy.density)}, {"color", toField(foggy.color)}}));
        corner.y += foggy.lengths[i];
    }
}

}  // namespace

void addFogCells(Files& files) {
    // The mission's own fog starts well beyond the farthest wall, and so adds nothing to the cells'.
    Stage stage({.sky = "fogdemo/night",
                 .visibleDistance = 400.0f,
                 .fogDistance = 200.0f,
                 .fogColor = {0.17f, 0.23f, 0.34f},
                 .toSun = bearing(-12.0f, 19.0f)},
                {}, 0);
    std::vector<CryptRoom> rooms;
    for (const FoggyRoom& foggy : plan()) {
        rooms.push_back(foggy.room);
        addCells(stage, foggy);
    }
    const std::vector<vec2> doors{{-10, 0},  {-5, 0},  {0, 0},  {5, 0},   {10, 0}, {-15, 20},
                                  {-10, 20}, {-5, 20}, {5, 20}, {10, 20}, {15, 20}};
    files["assets/interiors/fd_crypt.dif"] = writeInterior(crypt(rooms, doors));
    stage.addBuilding("fd_crypt.dif", vec3(0.0f), 0.0f);

    stage.addCamera("Hall", {0.0f, -12.8f, 2.2f}, 0.0f, 10.0f);
    stage.addCamera("Corridor", {0.0f, 0.0f, 3.6f}, 0.0f, 0.0f);
    stage.addCamera("GreenRoom", {-10.2f, 4.2f, 2.0f}, 1.0f, 10.0f);
    stage.addCamera("GoldRoom", {10.0f, 33.2f, 2.4f}, 180.0f, 7.0f);
    files["missions/FogCells.mis"] = stage.script("Fog Cells", "Every room keeps its own weather.", 64);
}

}  // namespace art
