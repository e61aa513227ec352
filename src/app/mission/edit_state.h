// What the user has changed in a Sky. One of these is one step of the undo history.
//
// The fog models share Sky fields, and mean different things by them: `fogAtten` is near 4 for `exp`, and hundreds of
// metres for `layered`. So once any model is tuned, each has its own copy of its settings, and the Sky has those of
// one.
#pragma once

#include <set>

#include "app/options/edits.h"
#include "formats/script/mis.h"

namespace app {

struct EditState {
    Edits edits{};  ///< What a save writes. Each differs from the file.
    ModelSettings modelSettings{};
    std::set<std::string, std::less<>> tunedModels{};

    // In each of these, `stored` is the Sky as the file has it.

    /// Changes a field for every model that reads it.
    void set(const formats::Object& stored, const formats::FieldEdit& edit);
    /// Changes a setting of one model, and of no other.
    void tune(const formats::Object& stored, const std::string& model, const formats::FieldEdit& edit);
    /// Gives the Sky the settings of `model`, if that has been tuned. Where the Sky's own `fogModel` reads the same
    /// field, that model keeps it, since it is the one that the saved mission will show.
    void putInSky(const formats::Object& stored, const std::string& model);
    /// Makes the edits apply to a file that has changed from `before` to `stored`. They stay on top of its changes.
    void followFile(const formats::Object& before, const formats::Object& stored);
    /// Makes the state give the same Sky as it did, after `saved` have been written to the file.
    void followSave(const formats::Object& before, const Edits& saved, const formats::Object& stored);

    /// Returns the tuned models whose settings are not all in the Sky, and so would not be saved.
    [[nodiscard]] std::vector<std::string> modelsLeftOut(const formats::Object& stored) const;

    bool operator==(const EditState&) const = default;
};

/// Whether the edit would leave that Sky as it is.
[[nodiscard]] bool isInEffect(const formats::FieldEdit& edit, const formats::Object& sky);

}  // namespace app
