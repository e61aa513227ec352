#include "app/mission/document.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "analysis/check/field_values.h"
#include "base/system/paths.h"

namespace app {
namespace {

using formats::FieldEdit;
using formats::Mission;

/// Whether a Scene made from one mission would serve for the other.
bool giveSameScene(const Mission& a, const Mission& b) {
    const auto sameField = [](const formats::Field& x, const formats::Field& y) {
        return x.name == y.name && x.value == y.value;
    };
    return std::ranges::equal(a.objects, b.objects, [&](const formats::Object& x, const formats::Object& y) {
        if (x.className != y.className) return false;
        if (!x.isA("Sky")) return std::ranges::equal(x.fields, y.fields, sameField);
        return std::ranges::all_of(scene::skyFields(), [&](const scene::SkyField& field) {
            return !field.needsReload || scene::valueInForce(x, field.name) == scene::valueInForce(y, field.name);
        });
    });
}

}  // namespace

Document::Document(scene::MissionText text, const Edits& given)
    : text_(std::make_shared<scene::MissionText>(std::move(text))),
      stored_(scene::skyObject(text_->mission)),
      sky_(stored_) {
    apply(given);
    given_ = edits();
    past_.clear();
}

void Document::adopt(EditState state) {
    state_ = std::move(state);
    sky_ = scene::withEdits(stored_, state_.edits);
}

void Document::change(EditState state) {
    if (state == state_) return;
    if (!inStep_) past_.push_back(state_);
    inStep_ = true;
    future_.clear();
    adopt(std::move(state));
}

void Document::set(const std::string& field, const std::string& value) {
    EditState state = state_;
    state.set(stored_, {field, value});
    change(std::move(state));
}

void Document::tune(const std::string& model, const FieldEdit& edit) {
    EditState state = state_;
    state.tune(stored_, model, edit);
    change(std::move(state));
}

void Document::apply(const Edits& edits) { restore({edits}); }

void Document::restore(const EditState& rescued) {
    EditState state = state_;
    for (const FieldEdit& edit : rescued.edits) state.set(stored_, edit);
    for (const auto& [model, settings] : rescued.modelSettings) state.modelSettings[model] = settings;
    state.tunedModels.insert(rescued.tunedModels.begin(), rescued.tunedModels.end());
    endStep();
    change(std::move(state));
    endStep();
}

void Document::putInSky(const std::string& model) {
    state_.putInSky(stored_, model);
    adopt(state_);
}

void Document::step(std::vector<EditState>& from, std::vector<EditState>& to) {
    if (from.empty()) return;
    endStep();
    to.push_back(state_);
    adopt(std::move(from.back()));
    from.pop_back();
}

void Document::undo() { step(past_, future_); }

void Document::redo() { step(future_, past_); }

void Document::revert() {
    endStep();
    change({});
    endStep();
}

template <typename Follow>
void Document::replaceText(std::shared_ptr<const scene::MissionText> text, const Follow& follow) {
    text_ = std::move(text);
    const formats::Object before = std::exchange(stored_, scene::skyObject(text_->mission));
    for (std::vector<EditState>* history : {&past_, &future_}) {
        for (EditState& state : *history) follow(state, before, stored_);
    }
    follow(state_, before, stored_);
    adopt(state_);
}

std::filesystem::path Document::savePath() const {
    return base::fullPath(text_->source.bundled ? pathForCopy(text_->source) : text_->source.file.diskPath);
}

Saved Document::save(const std::filesystem::path& path, const SaveOptions& options) {
    const Edits written = edits();
    Saved saved = saveMission(*text_, written, path, options);
    scene::MissionSource source = text_->source;
    source.file = saved.file;
    source.bundled = false;
    given_.clear();
    endStep();
    replaceText(std::make_shared<scene::MissionText>(source, saved.bytes),
                [&](EditState& state, const formats::Object& before, const formats::Object& stored) {
                    state.followSave(before, written, stored);
                });
    // The file may spell a value otherwise than the edit did, and it is saved all the same.
    state_.edits.clear();
    adopt(state_);
    return saved;
}

Document::Change Document::reload(const scene::MissionSource& source) {
    auto fresh = std::make_shared<scene::MissionText>(source);
    // A mission that always had a syntax error is half written only if it has lost objects.
    const std::optional<base::Diagnostic>& damage = fresh->mission.damage;
    if (damage && (!text_->mission.damage || fresh->mission.objects.size() < text_->mission.objects.size()))
        throw base::InputError(damage->file, damage->message, damage->line);
    analysis::requireDrawable(scene::skyObject(fresh->mission, edits()), scene::Distances::Plain, fresh->mission.file);

    const Change change = fresh->bytes == text_->bytes                    ? Change::None
                          : giveSameScene(text_->mission, fresh->mission) ? Change::Sky
                                                                          : Change::Scene;
    replaceText(std::move(fresh), std::mem_fn(&EditState::followFile));
    return change;
}

}  // namespace app
