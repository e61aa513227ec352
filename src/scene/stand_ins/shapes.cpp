#include <array>
#include <cmath>
#include <numbers>

#include "base/text.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

using Kind = StandInKind;

struct Clue {
    std::string_view word;
    Kind kind;
};

// In the game's names, a letter for the world comes before `org` for a plant; a few of those are trees.
constexpr std::array shapeClues{
    Clue{"borg16", Kind::Tree},   Clue{"borg17", Kind::Tree},    Clue{"borg18", Kind::Conifer},
    Clue{"borg19", Kind::Tree},   Clue{"sorg20", Kind::Conifer}, Clue{"sorg22", Kind::Conifer},
    Clue{"dorg", Kind::DeadTree}, Clue{"borg", Kind::Shrub},     Clue{"org", Kind::DryShrub},
    Clue{"pine", Kind::Conifer},  Clue{"tree", Kind::Tree},      Clue{"plant", Kind::Shrub},
    Clue{"bush", Kind::Shrub},    Clue{"shrub", Kind::Shrub},    Clue{"rock", Kind::Rock},
};
constexpr std::array equipmentClues{
    Clue{"sentry", Kind::SmallTurret}, Clue{"turret", Kind::Turret},  Clue{"pad", Kind::Pad},
    Clue{"station", Kind::Station},    Clue{"gen", Kind::Generator},  Clue{"solar", Kind::Sensor},
    Clue{"sensor", Kind::Sensor},      Clue{"flagstand", Kind::Pack}, Clue{"banner", Kind::Flag},
    Clue{"dead", Kind::Pack},
};
constexpr std::array itemClues{Clue{"flag", Kind::Flag}};
constexpr std::array interiorClues{
    Clue{"rock", Kind::Rock},   Clue{"spir", Kind::Spire},    Clue{"tree", Kind::Tree},     Clue{"wall", Kind::Wall},
    Clue{"brdg", Kind::Bridge}, Clue{"bridge", Kind::Bridge}, Clue{"plat", Kind::Platform}, Clue{"pad", Kind::Platform},
    Clue{"stand", Kind::Pad},   Clue{"towr", Kind::Tower},    Clue{"tower", Kind::Tower},   Clue{"bunk", Kind::Bunker},
    Clue{"base", Kind::Bunker},
};

Kind byClue(std::span<const Clue> clues, const std::string& name, Kind otherwise) {
    for (const Clue& clue : clues) {
        if (name.find(clue.word) != std::string::npos) return clue.kind;
    }
    return otherwise;
}

/// Builds a shape from solids turned about Z.
class Lathe {
public:
    /// `profile` is (radius, height) from the bottom up; the radius is to the middle of a side. `stretch` scales x and
    /// y.
    Lathe& add(const char* material, int sides, std::initializer_list<glm::vec2> profile, glm::vec2 stretch = {1, 1},
               glm::vec2 offset = {0, 0}) {
        const auto firstIndex = static_cast<uint32_t>(mesh_.indices.size());
        const float turn = 2.0f * std::numbers::pi_v<float> / static_cast<float>(sides);
        const auto corner = [&](glm::vec2 ring, int side) {
            const float angle = (static_cast<float>(side) + 0.5f) * turn;
            const glm::vec2 outward = glm::vec2(std::cos(angle), std::sin(angle)) / std::cos(turn / 2.0f);
            return glm::vec3(offset + outward * stretch * ring.x, ring.y);
        };
        std::vector<glm::vec2> rings{{0.0f, profile.begin()->y}};
        rings.insert(rings.end(), profile);
        rings.emplace_back(0.0f, rings.back().y);
        for (size_t k = 1; k < rings.size(); ++k) {
            for (int side = 0; side < sides; ++side) {
                addTriangle(corner(rings[k - 1], side), corner(rings[k - 1], side + 1), corner(rings[k], side + 1));
                addTriangle(corner(rings[k - 1], side), corner(rings[k], side + 1), corner(rings[k], side));
            }
        }
        mesh_.primitives.push_back({static_cast<int>(shape_.materials.size()), firstIndex,
                                    static_cast<uint32_t>(mesh_.indices.size()) - firstIndex});
        shape_.materials.push_back({.name = material});
        return *this;
    }

    formats::Shape done() {
        shape_.details = {{.size = 2.0f, .meshes = {mesh_}}};
        shape_.radius = glm::length(formats::boundsOf(shape_.details.front()).size()) / 2.0f;
        return shape_;
    }

private:
    void addTriangle(glm::vec3 a, glm::vec3 b, glm::vec3 c) {
        const glm::vec3 across = glm::cross(b - a, c - a);
        if (glm::length(across) < 1e-6f) return;
        const glm::vec3 normal = glm::normalize(across);
        const glm::vec3 level =
            std::abs(normal.z) > 0.99f ? glm::vec3(1, 0, 0) : glm::normalize(glm::vec3(-normal.y, normal.x, 0.0f));
        // Tilted toward the sky, so that walls turned from a high sun still differ from one another.
        const glm::vec3 shading = glm::normalize(normal + glm::vec3(0.0f, 0.0f, 0.7f));
        for (const glm::vec3 point : {a, b, c}) {
            const glm::vec2 uv(glm::dot(point, level), glm::dot(point, glm::cross(normal, level)));
            mesh_.indices.push_back(static_cast<uint32_t>(mesh_.vertices.size()));
            mesh_.vertices.push_back({point, shading, uv / 4.0f});
        }
    }

    formats::Shape shape_;
    formats::ShapeMesh mesh_;
};

}  // namespace

StandInKind standInKind(std::string_view name, StandInFor role) {
    const std::string lower(vfs::Path(name).fileName());
    switch (role) {
        case StandInFor::Shape: return byClue(shapeClues, lower, Kind::Crate);
        case StandInFor::Equipment: return byClue(equipmentClues, lower, Kind::Crate);
        case StandInFor::Item: return byClue(itemClues, lower, Kind::Pack);
        case StandInFor::Interior: break;
    }
    return byClue(interiorClues, lower, Kind::Block);
}

formats::Shape standInShape(StandInKind kind) {
    Lathe lathe;
    switch (kind) {
        case Kind::Tree:
            lathe.add("bark", 4, {{0.55f, -2}, {0.3f, 7}})
                .add("leaves", 6, {{1.5f, 5.5f}, {4, 8}, {3.2f, 11.5f}, {0, 14}})
                .add("leaves", 5, {{0, 4.5f}, {2.2f, 6.5f}, {0, 9.5f}}, {1, 1}, {2.6f, 1.2f});
            break;
        case Kind::Conifer:
            lathe.add("bark", 4, {{0.45f, -2}, {0.3f, 4}})
                .add("leaves", 6, {{3.4f, 3}, {1.5f, 7.5f}, {2.5f, 7.2f}, {0.9f, 11.5f}, {1.6f, 11.2f}, {0, 16}});
            break;
        case Kind::DeadTree:
            lathe.add("bark", 4, {{0.4f, -1}, {0, 6}}).add("bark", 3, {{0.25f, -1}, {0, 3.5f}}, {1, 1}, {0.5f, 0.2f});
            break;
        case Kind::Shrub: lathe.add("leaves", 5, {{0.3f, -0.3f}, {0.75f, 0.4f}, {0, 1.1f}}); break;
        case Kind::DryShrub: lathe.add("twigs", 5, {{0.2f, -0.3f}, {0.6f, 0.4f}, {0, 1.0f}}); break;
        case Kind::Rock: lathe.add("rock", 5, {{2, -2}, {3, 0.3f}, {2.3f, 2}, {0.8f, 3}}, {1.2f, 0.85f}); break;
        case Kind::Spire: lathe.add("rock", 5, {{5, -6}, {3.2f, 4}, {2.4f, 13}, {0.6f, 20}}, {1.15f, 0.85f}); break;
        case Kind::Crate: lathe.add("steel", 4, {{0.7f, 0}, {0.7f, 1.1f}, {0.6f, 1.2f}}); break;
        case Kind::Pack: lathe.add("accent", 4, {{0.25f, 0}, {0.25f, 0.3f}}); break;
        case Kind::Flag:
            lathe.add("steel", 3, {{0.04f, 0}, {0.04f, 2.6f}})
                .add("accent", 4, {{0.5f, 1.7f}, {0.5f, 2.5f}}, {1, 0.04f}, {0.52f, 0});
            break;
        case Kind::Station:
            lathe.add("steel", 6, {{1.3f, 0}, {1.1f, 0.25f}})
                .add("accent", 4, {{0.8f, 0.25f}, {0.6f, 2.8f}}, {1, 0.25f}, {0, -0.9f});
            break;
        case Kind::Generator:
            lathe.add("steel", 4, {{1.2f, 0}, {1, 2.2f}}, {1, 1.4f}).add("accent", 6, {{0.6f, 2.2f}, {0.5f, 3}});
            break;
        case Kind::Sensor:
            lathe.add("steel", 4, {{0.8f, 0}, {0.2f, 1}, {0.15f, 3}}).add("accent", 6, {{0.2f, 3}, {1.3f, 3.8f}});
            break;
        case Kind::Turret:
            lathe.add("steel", 6, {{1.4f, 0}, {0.7f, 1.2f}, {1, 1.5f}, {0.7f, 2.4f}})
                .add("accent", 4, {{0.18f, 1.7f}, {0.18f, 2.05f}}, {1, 6}, {0, 1.5f});
            break;
        case Kind::SmallTurret: lathe.add("steel", 5, {{0.4f, 0}, {0.2f, 0.5f}}); break;
        case Kind::Pad: lathe.add("concrete", 8, {{3.4f, -1}, {3, 0.1f}}); break;
        case Kind::Wall: lathe.add("concrete", 4, {{1, -3}, {1, 5}, {0.85f, 5.5f}}, {6, 1}); break;
        case Kind::Bridge: lathe.add("concrete", 4, {{0.85f, -1.2f}, {1, -0.05f}}, {3.5f, 12}); break;
        case Kind::Platform: lathe.add("concrete", 8, {{4, -4}, {8, -1}, {8, -0.05f}}); break;
        case Kind::Tower:
            lathe.add("concrete", 4, {{5, -6}, {3, 13}, {4.6f, 15}, {4.6f, 16}}).add("steel", 4, {{3, 16}, {2, 19}});
            break;
        case Kind::Bunker:
            lathe.add("concrete", 8, {{9, -5}, {7, 4}, {6, 4.6f}}).add("steel", 8, {{3.5f, 4.6f}, {2.5f, 6.2f}});
            break;
        case Kind::Block: lathe.add("concrete", 4, {{2.2f, -2}, {1.8f, 2.6f}, {1.4f, 3}}); break;
    }
    return lathe.done();
}

Figure makeFigure() {
    Lathe lathe;
    for (const float side : {-1.0f, 1.0f}) {
        lathe.add("armour", 5, {{0.15f, 0}, {0.11f, 0.2f}, {0.16f, 0.6f}, {0.17f, 1.15f}}, {1, 1.1f}, {0.2f * side, 0})
            .add("armour", 5, {{0.07f, 0.95f}, {0.11f, 1.3f}, {0.1f, 1.65f}}, {1, 1}, {0.48f * side, 0})
            .add("trim", 5, {{0.17f, 1.62f}, {0.18f, 1.82f}, {0.08f, 1.93f}}, {1, 1}, {0.46f * side, 0});
    }
    lathe.add("armour", 6, {{0.31f, 1.05f}, {0.25f, 1.3f}, {0.36f, 1.75f}, {0.2f, 1.95f}}, {1, 0.7f})
        .add("trim", 4, {{0.22f, 1.3f}, {0.25f, 1.9f}}, {1, 0.5f}, {0, -0.33f})
        .add("armour", 6, {{0.11f, 1.93f}, {0.16f, 2.12f}, {0.09f, Figure::height}})
        .add("trim", 4, {{0.1f, 2.07f}, {0.11f, 2.16f}}, {1, 0.6f}, {0, 0.13f});
    const auto shape = std::make_shared<const formats::Shape>(lathe.done());
    Figure figure{{{.name = "armour", .image = {1, 1, {112, 122, 112, 255}}},
                   {.name = "trim", .image = {1, 1, {214, 120, 40, 255}}}},
                  {shape, {}, formats::boundsOf(shape->details.front())}};
    for (const formats::ShapeMaterial& material : shape->materials)
        figure.model.textures.push_back(material.name == "armour" ? 0 : 1);
    return figure;
}

}  // namespace scene
