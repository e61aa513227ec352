// A mission that is being tuned: its file, the edits that are not saved yet, and their history.
#pragma once

#include <memory>

#include "app/mission/edit_state.h"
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
    [[nodiscard]] const EditState& state() const { return state_; }
    [[nodiscard]] const Edits& edits() const { return state_.edits; }
    [[nodiscard]] bool hasUnsavedEdits() const { return !edits().empty() && edits() != given_; }
    /// See EditState.
    [[nodiscard]] std::vector<std::string> modelsLeftOut() const { return state_.modelsLeftOut(stored_); }

    // All calls of these two up to the next `endStep` are one step of the undo history, so that one drag is undone as
    // a whole.
    void set(const std::string& field, const std::string& value);
    /// Changes a setting of one fog model, and leaves the other models as they are.
    void tune(const std::string& model, const formats::FieldEdit& edit);
    void endStep() { inStep_ = false; }
    [[nodiscard]] bool isInStep() const { return inStep_; }

    /// Makes those edits as one step of their own.
    void apply(const Edits& edits);
    /// The same for the edits of an earlier run, which bring each model's settings with them.
    void restore(const EditState& rescued);
    /// Has a save write the settings of that model. It changes no model's picture, and so is no step.
    void putInSky(const std::string& model);

    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }
    void undo();
    void redo();
    /// Goes back to what the file says. This can be undone.
    void revert();

    /// Returns the file that a plain save writes: the mission's own or its archive, or a new one for a bundled mission.
    [[nodiscard]] std::filesystem::path savePath() const;
    /// Saves to `path`, which is the document's file from then on. Throws base::InputError, and then keeps the edits.
    Saved save(const std::filesystem::path& path, const SaveOptions& options = {});

    /// Takes the file as it is now, if it has changed, and keeps the edits on top of it. Throws base::InputError for a
    /// file that is unreadable or half written, and then keeps the last good one.
    Change reload(const scene::MissionSource& source);

private:
    void adopt(EditState state);
    /// Adopts the state as a part of the present step.
    void change(EditState state);
    void step(std::vector<EditState>& from, std::vector<EditState>& to);
    /// `follow(state, before, stored)` adapts the present state and each one of the history to the new file.
    template <typename Follow>
    void replaceText(std::shared_ptr<const scene::MissionText> text, const Follow& follow);

    std::shared_ptr<const scene::MissionText> text_;
    formats::Object stored_;  ///< The Sky without the edits.
    formats::Object sky_;
    EditState state_;
    Edits given_;
    std::vector<EditState> past_;
    std::vector<EditState> future_;
    bool inStep_ = false;
};

}  // namespace app
