#include "app/mission/edit_state.h"

#include <algorithm>

#include "base/text.h"
#include "scene/sky.h"

namespace app {
namespace {

using formats::FieldEdit;

/// Returns the edit that gives a field the value that it has in `sky`, or the absence.
FieldEdit editToMatch(const formats::Object& sky, const std::string& field) {
    const std::string name = FieldEdit{field, ""}.foldedName();
    if (sky.find(name) == nullptr && sky.findComputed(name) == nullptr) return scene::removalOf(sky, field);
    return {field, scene::valueInForce(sky, name)};
}

void replaceIfThere(Edits& edits, const FieldEdit& edit) {
    if (FieldEdit* found = findEdit(edits, edit.name)) *found = edit;
}

void dropNeedless(Edits& edits, const formats::Object& stored) {
    std::erase_if(edits, [&](const FieldEdit& edit) { return isInEffect(edit, stored); });
}

/// Leaves out the fields that a script computes, since no edit could bring those back.
ModelSettings settingsOfEachModel(const formats::Object& sky) {
    ModelSettings all;
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        const std::unique_ptr<fog::Model> model = kind.make({}, {});
        for (const fog::Setting& setting : model->settings()) {
            if (sky.findComputed(setting.name) == nullptr)
                all[std::string(kind.name)].push_back(editToMatch(sky, std::string(setting.name)));
        }
    }
    return all;
}

}  // namespace

bool isInEffect(const FieldEdit& edit, const formats::Object& sky) {
    const std::string name = edit.foldedName();
    if (sky.findComputed(name) != nullptr) return false;
    const formats::Field* field = sky.find(name);
    return edit.removes ? field == nullptr : field != nullptr && field->value == edit.value;
}

void EditState::set(const formats::Object& stored, const FieldEdit& edit) {
    putEdit(edits, edit);
    dropNeedless(edits, stored);
    for (auto& [model, settings] : modelSettings) replaceIfThere(settings, edit);
    if (base::equalsNoCase(edit.name, "fogModel"))
        putInSky(stored, scene::readAtmosphere(scene::withEdits(stored, edits)).model);
}

void EditState::tune(const formats::Object& stored, const std::string& model, const FieldEdit& edit) {
    if (modelSettings.empty()) modelSettings = settingsOfEachModel(scene::withEdits(stored, edits));
    putEdit(modelSettings[model], edit);
    tunedModels.insert(model);
    putInSky(stored, model);
}

void EditState::putInSky(const formats::Object& stored, const std::string& model) {
    const std::string own = scene::readAtmosphere(scene::withEdits(stored, edits)).model;
    if (!modelSettings.contains(model) || (model != own && !tunedModels.contains(model))) return;
    const auto write = [&] {
        for (const std::string& each : {model, own}) {
            if (!modelSettings.contains(each)) continue;
            for (const FieldEdit& edit : modelSettings.at(each)) putEdit(edits, edit);
        }
    };
    write();
    // Half of a model's settings would give it a worse fog than none of them.
    for (const std::string& other : modelsLeftOut(stored))
        std::erase_if(edits, [&](const FieldEdit& edit) { return findEdit(modelSettings.at(other), edit.name); });
    write();
    dropNeedless(edits, stored);
}

void EditState::followFile(const formats::Object& before, const formats::Object& stored) {
    for (auto& [model, settings] : modelSettings) {
        for (FieldEdit& setting : settings) {
            if (isInEffect(setting, before)) setting = editToMatch(stored, setting.name);
        }
    }
    dropNeedless(edits, stored);
}

void EditState::followSave(const formats::Object& before, const Edits& saved, const formats::Object& stored) {
    for (const FieldEdit& edit : saved) {
        if (findEdit(edits, edit.name) == nullptr) edits.push_back(editToMatch(before, edit.name));
    }
    dropNeedless(edits, stored);
}

std::vector<std::string> EditState::modelsLeftOut(const formats::Object& stored) const {
    const formats::Object sky = scene::withEdits(stored, edits);
    std::vector<std::string> models;
    for (const auto& [model, settings] : modelSettings) {
        const auto isInSky = [&](const FieldEdit& edit) { return isInEffect(edit, sky); };
        if (tunedModels.contains(model) && !std::ranges::all_of(settings, isInSky)) models.push_back(model);
    }
    return models;
}

}  // namespace app
