// How a user has chosen to see a mission's fog, apart from what the mission itself says.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "render/core/settings.h"

namespace app {

/// The command line is wrong: exit code 2.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

using Edits = std::vector<formats::FieldEdit>;

/// What each half of a split view changes: words joined by `+`, such as "exp+per-pixel". Empty changes nothing.
struct Comparison {
    std::string left;
    std::string right;

    /// From "RIGHT" or "LEFT,RIGHT". Throws UsageError, listing the words.
    [[nodiscard]] static Comparison parse(const std::string& text);
    [[nodiscard]] std::string text() const { return left.empty() ? right : left + ',' + right; }
    /// One side, as it is labelled.
    [[nodiscard]] static std::string titleOf(const std::string& side);
    /// The words of both sides that set a field.
    [[nodiscard]] Edits edits() const;
    bool operator==(const Comparison&) const = default;
};

/// As `--view` spells them, in that order.
inline constexpr std::array<std::string_view, 4> viewNames{"color", "fog", "wire", "difference"};

struct Look {
    fog::Options options{};
    render::Switches switches{};
    std::optional<std::string> model{};  ///< Instead of the Sky's own.
    scene::Distances distances = scene::Distances::Plain;
    std::optional<fog::Storm> storm{};
    std::optional<Comparison> comparison{};

    /// Those that are drawn: a difference needs two, whether they were chosen or not.
    [[nodiscard]] std::optional<Comparison> sides() const {
        return switches.view == render::ViewMode::Difference && !comparison ? Comparison{"classic", "per-pixel"}
                                                                            : comparison;
    }
    [[nodiscard]] bool isSplit() const { return comparison && switches.view != render::ViewMode::Difference; }

    [[nodiscard]] render::Settings settings(const formats::Object& sky) const;
    /// For one side of a Comparison. `sky` is the mission's, with its edits.
    [[nodiscard]] render::Settings settings(const formats::Mission& mission, const formats::Object& sky,
                                            const std::string& side) const;
};

/// A switch of a Look, as the command line spells it.
struct LookFlag {
    const char* name;
    const char* help;
    void (*apply)(Look&);
    bool (*isSet)(const Look&);
};

[[nodiscard]] std::span<const LookFlag> lookFlags();

/// From `FIELD=VALUE`. Throws UsageError for a bad name, or for a value that the field cannot take.
[[nodiscard]] formats::FieldEdit parseEdit(const std::string& text);

}  // namespace app
