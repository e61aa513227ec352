#include "app/mission/document.h"

#include <algorithm>
#include <utility>

#include "analysis/check/field_values.h"
#include "base/text.h"

namespace app {
namespace {

using formats::FieldEdit;
using formats::Mission;

Edits::iterator findEdit(Edits& edits, std::string_view field) {
    return std::ranges::find_if(edits, [&](const FieldEdit& edit) { return base::equalsNoCase(edit.name, field); });
}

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

const base::Diagnostic* firstError(const Mission& mission) {
    const auto found = std::ranges::find(mission.diagnostics, base::Severity::Error, &base::Diagnostic::severity);
    return found == mission.diagnostics.end() ? nullptr : &*found;
}

}  // namespace

Document::Document(scene::MissionText text, const Edits& given)
    : text_(std::make_shared<scene::MissionText>(std::move(text))) {
    adopt({});
    for (const FieldEdit& edit : given) set(edit.name, edit.value);
    given_ = edits_;
    past_.clear();
    endStep();
}

void Document::adopt(Edits edits) {
    const formats::Object stored = scene::skyObject(text_->mission);
    std::erase_if(edits, [&](const FieldEdit& edit) {
        const formats::Field* field = stored.find(edit.foldedName());
        return field != nullptr && field->value == edit.value;
    });
    edits_ = std::move(edits);
    sky_ = scene::skyObject(text_->mission, edits_);
}

void Document::set(const std::string& field, const std::string& value) {
    if (sky_.find(field) != nullptr && sky_.text(field) == value) return;
    if (!inStep_) past_.push_back(edits_);
    inStep_ = true;
    future_.clear();
    Edits edits = edits_;
    const auto found = findEdit(edits, field);
    (found != edits.end() ? *found : edits.emplace_back()) = {field, value};
    adopt(std::move(edits));
}

void Document::step(std::vector<Edits>& from, std::vector<Edits>& to) {
    if (from.empty()) return;
    endStep();
    to.push_back(edits_);
    adopt(std::move(from.back()));
    from.pop_back();
}

void Document::undo() { step(past_, future_); }

void Document::redo() { step(future_, past_); }

void Document::revert() {
    if (edits_.empty()) return;
    future_ = {Edits{}};
    redo();
}

Saved Document::save() {
    const scene::MissionSource& source = text_->source;
    if (source.bundled) return saveAs(pathForCopy(source));
    return edits_.empty() ? Saved{source.file, text_->bytes, "Nothing to save"} : saveAs(source.file.diskPath);
}

Saved Document::saveAs(const std::filesystem::path& path) {
    Saved saved = saveMission(*text_, edits_, path);

    // The history holds edits to the old file. Against the new file, each state must also undo the saved edits.
    const formats::Object before = scene::skyObject(text_->mission);
    for (std::vector<Edits>* history : {&past_, &future_}) {
        for (Edits& state : *history) {
            for (const FieldEdit& edit : edits_) {
                if (findEdit(state, edit.name) == state.end())
                    state.push_back({edit.name, scene::valueInForce(before, edit.foldedName())});
            }
        }
    }
    scene::MissionSource source = text_->source;
    source.file = saved.file;
    source.bundled = false;
    text_ = std::make_shared<scene::MissionText>(source, saved.bytes);
    given_.clear();
    adopt({});
    return saved;
}

Document::Change Document::reload(const scene::MissionSource& source) {
    auto fresh = std::make_shared<scene::MissionText>(source);
    // A mission that always had a syntax error is half written only if it has lost objects.
    const base::Diagnostic* error = firstError(fresh->mission);
    if (error != nullptr &&
        (firstError(text_->mission) == nullptr || fresh->mission.objects.size() < text_->mission.objects.size())) {
        throw base::InputError(error->file, error->message, error->line);
    }
    const formats::Object sky = scene::skyObject(fresh->mission, edits_);
    analysis::requireDrawable(scene::readAtmosphere(sky).sky, sky, fresh->mission.file);

    const Change change = fresh->bytes == text_->bytes                    ? Change::None
                          : giveSameScene(text_->mission, fresh->mission) ? Change::Sky
                                                                          : Change::Scene;
    text_ = std::move(fresh);
    adopt(edits_);
    return change;
}

}  // namespace app
