// How the user has chosen to see a mission's fog, apart from what the mission itself says.
#pragma once

#include <string>

#include "analysis/viewshed/sight_rule.h"
#include "app/options/comparison.h"
#include "render/core/settings.h"

namespace app {

using analysis::qualitySettings;

/// The values of render::ViewMode, in order, as `--view` spells them.
inline constexpr std::array<std::string_view, 4> viewNames{"color", "fog", "wire", "difference"};

/// The defaults give the game's picture.
struct Look {
    fog::Options options{};
    render::Switches switches{};
    std::optional<std::string> model{};  ///< Replaces the Sky's own fog model.
    scene::Distances distances = scene::Distances::Plain;
    std::optional<fog::Storm> storm{};
    std::optional<Comparison> comparison{};
    ModelSettings modelSettings{};  ///< Only the window has these; see app/mission/edit_state.h.

    /// The images of skies that the scene was not loaded with, such as a borrowed one, by their material lists.
    std::map<std::string, std::shared_ptr<const scene::SkyImages>> skyImages{};

    void addSky(const std::shared_ptr<const scene::SkyImages>& images) {
        if (images) skyImages[images->ids.materialList] = images;
    }
    /// The sides that are drawn. The difference view needs two, whether or not the user has chosen any.
    [[nodiscard]] std::optional<Comparison> sides() const;
    [[nodiscard]] bool isSplit() const { return comparison && switches.view != render::ViewMode::Difference; }

    /// Returns the settings that the model in force has in place of that Sky's.
    [[nodiscard]] Edits settingsInPlaceOf(const formats::Object& sky) const;
    /// Joins the look and a Sky into what the renderer reads.
    [[nodiscard]] render::Settings settings(const formats::Object& sky) const;
    /// Gives the settings of one side of a comparison. `sky` is the mission's Sky with the user's edits.
    [[nodiscard]] render::Settings settings(const formats::Mission& mission, const formats::Object& sky,
                                            const ComparisonSide& side) const;
    /// Returns the sky boxes whose textures the scene must have. The first is that of `sky`, and the others are those
    /// of the sides. Where the look has a sky's images already, the box names none.
    [[nodiscard]] std::vector<scene::SkyBox> skiesToLoad(const formats::Mission& mission,
                                                         const formats::Object& sky) const;
};

/// A switch of a Look. One row gives the command-line flag, the word for `--compare` and the copied command's text.
struct LookFlag {
    const char* name;
    const char* help;
    void (*apply)(Look&);
    bool (*isSet)(const Look&);
};

[[nodiscard]] std::span<const LookFlag> lookFlags();

}  // namespace app
