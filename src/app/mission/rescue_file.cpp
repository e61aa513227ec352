#include "app/mission/rescue_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/system/file_system.h"
#include "base/text.h"
#include "formats/script/text.h"
#include "scene/load/folders.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

constexpr int rescueVersion = 2;
constexpr const char* rescuedSuffix = "-rescued";

fs::path editListPath(fs::path path) { return path.replace_extension(".json"); }

std::string textWithEdits(const Document& document) {
    const scene::MissionText& text = *document.text();
    try {
        return formats::editSky(text.bytes, text.mission.file, document.edits());
    } catch (const base::InputError&) {
        // The mission has no Sky to take the edits, or a broken one, so they are kept as comments.
        std::string list;
        for (const formats::FieldEdit& edit : document.edits())
            list += fmt::format("// {} = \"{}\";\n", edit.name, edit.value);
        return list + text.bytes;
    }
}

/// Takes the comments that textWithEdits writes off the front of `bytes`. It stops where `own` begins.
Edits takeEditComments(std::string_view& bytes, std::string_view own) {
    const std::string_view ownFirstLine = formats::takeLine(own);
    Edits edits;
    while (true) {
        std::string_view rest = bytes;
        const std::string_view line = formats::takeLine(rest);
        const size_t equals = line.find(" = \"");
        if (line == ownFirstLine || !line.starts_with("// ") || equals == std::string_view::npos) return edits;
        const std::string name(base::trimmed(line.substr(2, equals - 2)));
        const std::string_view value = line.substr(equals + 4);
        if (!formats::isFieldName(name) || !value.ends_with("\";")) return edits;
        edits.push_back({name, base::toUtf8(value.substr(0, value.size() - 2))});
        bytes = rest;
    }
}

/// Returns the share of the larger mission's objects that the other has too. The Skies do not count.
float shareOfSameObjects(const formats::Mission& a, const formats::Mission& b) {
    const auto objectsOf = [](const formats::Mission& mission) {
        std::multiset<std::string> objects;
        for (const formats::Object& object : mission.objects) {
            if (object.isA("Sky")) continue;
            std::string text = object.className;
            for (const formats::Field& field : object.fields) text += fmt::format(" {}={}", field.name, field.value);
            objects.insert(std::move(text));
        }
        return objects;
    };
    const std::multiset<std::string> first = objectsOf(a);
    const std::multiset<std::string> second = objectsOf(b);
    std::vector<std::string> shared;
    std::ranges::set_intersection(first, second, std::back_inserter(shared));
    const size_t larger = std::max(first.size(), second.size());
    return larger == 0 ? 1.0f : static_cast<float>(shared.size()) / static_cast<float>(larger);
}

/// Version 1 names no mission, so one that has most of the same objects is taken for it.
Edits inferEdits(const fs::path& path, const scene::MissionText& text) {
    const std::string label = base::labelOf(path);
    const std::string contents = vfs::readFile(path);
    std::string_view bytes = contents;
    Edits edits = takeEditComments(bytes, text.bytes);
    const formats::Mission rescued = formats::readMission(bytes, label);
    if (shareOfSameObjects(rescued, text.mission) < 0.5f)
        throw base::InputError(label, "seems to be of another mission of the same name");
    if (!edits.empty() || rescued.sky() == nullptr) return edits;

    const formats::Object stored = scene::skyObject(text.mission);
    for (const formats::Field& field : rescued.sky()->fields) {
        const scene::SkyField* known = scene::findSkyField(field.name);
        const formats::FieldEdit edit{known != nullptr ? known->name : field.name, field.value};
        // Version 1 wrote an empty field for a setting that had gone back to its default.
        const bool isReset = field.value.empty() && stored.find(field.name) == nullptr;
        if (rescued.sky()->find(field.name) == &field && formats::isFieldName(edit.name) && !isReset &&
            !isInEffect(edit, stored))
            edits.push_back(edit);
    }
    return edits;
}

nlohmann::json editsToJson(const Edits& edits) {
    nlohmann::json list = nlohmann::json::array();
    for (const formats::FieldEdit& edit : edits)
        list.push_back({{"field", edit.name}, {"value", edit.value}, {"removes", edit.removes}});
    return list;
}

Edits editsFromJson(const nlohmann::json& list, const fs::path& path) {
    Edits edits;
    for (const nlohmann::json& each : list) {
        edits.push_back(
            {each.at("field").get<std::string>(), each.at("value").get<std::string>(), each.at("removes").get<bool>()});
        if (!formats::isFieldName(edits.back().name))
            throw base::InputError(base::labelOf(path), "has a damaged list of edits");
    }
    return edits;
}

/// A path is kept in its printable form, since JSON can hold only UTF-8.
std::string identityOf(const scene::MissionSource& source) { return base::printable(source.fullName()); }

bool isSameMission(const nlohmann::json& list, const fs::path& path, const scene::MissionText& text) {
    if (list.at("mission") == identityOf(text.source)) return true;
    const fs::path file = base::pathOf(list.at("file").get<std::string>());
    // One file has many names: by a link, or on Windows in another letter case.
    if (base::exists(file))
        return file != base::fullPath(text.source.file.diskPath) && base::isSameFile(file, text.source.file.diskPath);
    // The mission has been moved since, so only its contents can tell. This throws unless they match.
    static_cast<void>(inferEdits(path, text));
    return true;
}

}  // namespace

fs::path unusedRescuePath(const fs::path& folder, const scene::MissionSource& source) {
    return vfs::unusedPath(folder, source.name() + rescuedSuffix, ".mis");
}

std::vector<fs::path> listRescueFiles(const fs::path& folder, const scene::MissionSource& source) {
    const std::string stem = base::lowerCase(vfs::safeFileName(source.name() + rescuedSuffix));
    std::vector<fs::path> paths = scene::entriesOf(folder);
    std::erase_if(paths, [&](const fs::path& path) {
        const std::string name = base::lowerCase(scene::nameOf(path));
        return !name.starts_with(stem) || name.find_first_not_of("-0123456789", stem.size()) != name.size() - 4 ||
               !scene::isMissionName(name);
    });
    return paths;
}

void writeRescueFile(const fs::path& path, const Document& document) {
    const scene::MissionSource& source = document.text()->source;
    const EditState& state = document.state();
    nlohmann::json list{{"version", rescueVersion},
                        {"mission", identityOf(source)},
                        {"file", base::printable(base::labelOf(base::fullPath(source.file.diskPath)))},
                        {"edits", editsToJson(state.edits)},
                        {"modelSettings", nlohmann::json::object()},
                        {"tunedModels", state.tunedModels}};
    for (const auto& [model, settings] : state.modelSettings) list["modelSettings"][model] = editsToJson(settings);
    // The list goes first, so that a crash between the two leaves no `.mis` that looks like one of version 1.
    vfs::writeFile(editListPath(path), list.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n');
    vfs::writeFile(path, textWithEdits(document));
}

std::optional<RescuedEdits> readRescueFile(const fs::path& path, const scene::MissionText& text) {
    RescuedEdits rescued{path, base::statusOf(path).modified};
    if (base::exists(editListPath(path))) {
        try {
            const nlohmann::json list =
                nlohmann::json::parse(vfs::readFile(editListPath(path), base::limits::textFileBytes));
            if (list.at("version") > rescueVersion)
                throw base::InputError(base::labelOf(path), "was written by a later version of fogdemo");
            if (!isSameMission(list, path, text)) return {};
            rescued.state.edits = editsFromJson(list.at("edits"), path);
            for (const auto& model : list.at("modelSettings").items())
                rescued.state.modelSettings[model.key()] = editsFromJson(model.value(), path);
            list.at("tunedModels").get_to(rescued.state.tunedModels);
            return rescued;
        } catch (const nlohmann::json::exception&) {
            rescued.state = {};  // The list is damaged, but the mission beside it has the edits too.
        }
    }
    rescued.state.edits = inferEdits(path, text);
    rescued.isInferred = true;
    return rescued;
}

void removeRescueFile(const fs::path& path) {
    std::ignore = base::removeFile(path);
    std::ignore = base::removeFile(editListPath(path));
}

}  // namespace app
