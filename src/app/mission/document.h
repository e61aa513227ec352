// A mission that is being tuned: its file, the edits that are not saved yet, and their history.
#pragma once

#include <memory>

#include "app/mission/saving.h"

namespace app {

class Document {
public:
    /// How much a reload has changed: nothing, only what can be edited live, or what needs a new scene.
    enum class Change { None, Sky, Scene };

    /// `given` are edits that the user need not be asked about on leaving, as they came from the command line.
    explicit Document(scene::MissionText text, const Edits& given = {});

    [[nodiscard]] const std::shared_ptr<const scene::MissionText>& text() const { return text_; }
    /// Returns the Sky with the edits applied.
    [[nodiscard]] const formats::Object& sky() const { return sky_; }
    [[nodiscard]] const Edits& edits() const { return edits_; }
    [[nodiscard]] bool hasUnsavedEdits() const { return !edits_.empty() && edits_ != given_; }

    /// All calls up to the next `endStep` are one step of the undo history, so that one drag is undone as a whole.
    void set(const std::string& field, const std::string& value);
    void endStep() { inStep_ = false; }
    [[nodiscard]] bool isInStep() const { return inStep_; }
    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }
    void undo();
    void redo();
    /// Goes back to what the file says. This can be undone.
    void revert();

    /// Saves over the mission's own file, in its archive if it has one; a bundled mission becomes a copy.
    /// Throws base::InputError, and then keeps the edits.
    Saved save();
    /// Saves to `path`, which is the document's file from then on.
    Saved saveAs(const std::filesystem::path& path);

    /// Takes the file as it is now, if it has changed, and keeps the edits on top of it. Throws base::InputError for a
    /// file that is unreadable or half written, and then keeps the last good one.
    Change reload(const scene::MissionSource& source);

private:
    void adopt(Edits edits);
    void step(std::vector<Edits>& from, std::vector<Edits>& to);

    std::shared_ptr<const scene::MissionText> text_;
    formats::Object sky_;
    Edits edits_;
    Edits given_;
    std::vector<Edits> past_;
    std::vector<Edits> future_;
    bool inStep_ = false;
};

}  // namespace app
